using OutriggerFE.Buildings;
using OutriggerFE.Studies;

namespace OutriggerFE;

/// <summary>Something that a study varies.</summary>
/// <param name="name">Any name if a change is given; otherwise one of the papers' pure numbers, such as alpha.</param>
/// <param name="values">In the order of the results.</param>
/// <param name="change">Gives the building with one of the values.</param>
public sealed class StudyParameter(
    string name,
    IReadOnlyList<double> values,
    Func<Building, double, Building>? change = null
)
{
    private readonly Parameter parameter = new(name, name, [.. values.Select(value => (value, value))]);
    private readonly Func<Building, double, Building>? change = change;

    /// <summary>The user's own changes come first, and then the pure numbers. Every case is checked.</summary>
    internal static Study Vary(Building building, IReadOnlyList<StudyParameter> varied)
    {
        Parameter[] parameters = [.. varied.Select(one => one.parameter)];
        var count = parameters.Aggregate(1.0, (product, one) => product * one.Values.Count);
        if (parameters.Length == 0 || count is 0 or > InputLimits.StudyPoints)
        {
            var fix = $"give from 1 to {InputLimits.StudyPoints} combinations of values.";
            throw new InputException(fix, KeyOf.Parameter);
        }

        var numbers = Dimensionless.Named(building, parameters.Select(one => one.Key));
        string NumberName(int p) =>
            numbers[p]?.Name
            ?? throw new InputException($"'{parameters[p].Key}' is no pure number; give its change.", KeyOf.Parameter);
        StudyCase Case(int[] at)
        {
            var byChange = Enumerable.Range(0, at.Length).ToLookup(p => varied[p].change is not null);
            double Value(int p) => parameters[p].Values[at[p]].SI;
            var changed = byChange[true].Aggregate(building, (before, p) => varied[p].change!(before, Value(p)));
            changed = Dimensionless.Set(changed, byChange[false].Select(p => (NumberName(p), Value(p))));
            return StudyCase.Checked(at, changed, parameters.Any(one => one.IsCount));
        }

        return new Study(parameters, [.. Study.Combinations(parameters.Select(one => one.Values.Count)).Select(Case)]);
    }
}
