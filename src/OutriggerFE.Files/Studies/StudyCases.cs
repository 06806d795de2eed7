using OutriggerFE.Buildings;
using OutriggerFE.Files.Models;
using OutriggerFE.Studies;

namespace OutriggerFE.Files.Studies;

/// <summary>A model at every combination of one or two variations. All are checked before any is solved.</summary>
internal sealed class StudyCases
{
    private readonly Variation[] variations;
    private readonly Dimensionless?[] numbers;
    private readonly double[][] inSI;

    public StudyCases(ModelFile model, IReadOnlyList<string> vary)
    {
        variations = [.. vary.Select(Variation.Parse)];
        var distinctKeys = variations.DistinctBy(variation => Reading.Plain(variation.Key)).Count();
        if (variations.Length is < 1 or > 2 || distinctKeys < variations.Length)
        {
            var message = "give it once or twice, for different keys, such as --vary alpha=0:20:2";
            throw new InputException(message, Variation.Source);
        }

        var points = variations.Aggregate(1.0, (count, variation) => count * variation.Amounts.Length);
        if (points > InputLimits.StudyPoints)
        {
            throw Variation.TooMany(points);
        }

        numbers = Dimensionless.Named(model.Building, variations.Select(variation => variation.Key));
        inSI = Array.ConvertAll(variations, variation => variation.Amounts.ToArray());
        var combinations = Study.Combinations(variations.Select(variation => variation.Amounts.Length));
        StudyCase[] cases = [.. combinations.Select(at => Build(model, at))];
        Study = new([.. variations.Select((variation, v) => variation.ToParameter(numbers[v], inSI[v]))], cases);
    }

    public Study Study { get; }

    private StudyCase Build(ModelFile model, int[] at)
    {
        int[] modelKeys = [.. Enumerable.Range(0, at.Length).Where(v => numbers[v] is null)];
        int[] pureNumbers = [.. Enumerable.Range(0, at.Length).Except(modelKeys)];
        try
        {
            if (pureNumbers.Any(v => variations[v].Unit is not ("" or "H")))
            {
                throw new InputException("a pure number takes no unit");
            }

            var settings = modelKeys.Select(v => new Setting(variations[v].Key, variations[v].Text(at[v])));
            var changed = modelKeys.Length > 0 ? model.With([.. settings]) : model;
            foreach (var v in modelKeys)
            {
                inSI[v][at[v]] = changed.SetValue(variations[v].Key) ?? variations[v].Amounts[at[v]];
            }

            var values = pureNumbers.Select(v => (numbers[v]!.Name, variations[v].Amounts[at[v]]));
            var building = Dimensionless.Set(changed.Building, values);
            return StudyCase.Checked(at, building, numbers.Any(number => number?.Name == Dimensionless.Count));
        }
        catch (InputException error)
        {
            var point = string.Join(", ", at.Select((i, v) => $"{variations[v].Key}={variations[v].Text(i)}"));
            var names = string.Join(", ", Dimensionless.All.Select(number => number.Name));
            var hasUndottedKey = modelKeys.Any(v => !variations[v].Key.Contains('.'));
            var hint = hasUndottedKey ? $" (Beside a model's keys, these may vary: {names}.)" : "";
            var causes = error.Faults.Select(f => new Fault(f.Message, f.Key == KeyOf.Parameter ? null : f.Key));
            var messages = causes.Select(cause => $"at {point}: {cause}{hint}");
            throw new InputException([.. messages.Select(message => new Fault(message, Variation.Source))]);
        }
    }
}
