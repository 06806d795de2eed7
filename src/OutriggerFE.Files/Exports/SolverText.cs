using System.Globalization;
using OutriggerFE.Buildings;
using OutriggerFE.Buildings.ThreeD;
using OutriggerFE.Fem;
using OutriggerFE.Idealisations;

namespace OutriggerFE.Files.Exports;

/// <summary>Numbers and names as other programs can take them.</summary>
internal static class SolverText
{
    /// <summary>The name of the load case that puts the weight on, for P-delta.</summary>
    public const string WeightCase = "PDELTA";

    public static string Exact(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Only ASCII letters, digits, spaces and plain punctuation, which no solver reads as syntax.</summary>
    public static string Comment(string text) =>
        string.Concat(text.Take(100).Select(c => char.IsAsciiLetterOrDigit(c) || " .,()-+'".Contains(c) ? c : '?'));

    /// <summary>A word for each load, different from the others in any letter case.</summary>
    public static string[] LoadNames(Building building)
    {
        HashSet<string> taken = new(["MODAL"], StringComparer.OrdinalIgnoreCase);
        if (building.PDelta > 0)
        {
            taken.Add(WeightCase);
        }

        return [.. building.Loads.Select(UniqueName)];

        string UniqueName(Load load, int i)
        {
            var legal = load.Name.Where(c => char.IsAsciiLetterOrDigit(c) || c == '-');
            var word = string.Concat(legal.SkipWhile(c => !char.IsAsciiLetter(c)).Take(24));
            string[] preferred = [word, $"{word}LOAD{i + 1}"];
            var numbered = Enumerable.Range(1, 999).Select(k => $"LOAD{i + 1}-{k}");
            return preferred.Concat(numbered).First(name => name.Length > 0 && taken.Add(name));
        }
    }

    /// <summary>The name of the core's joint at a floor.</summary>
    public static string CoreJoint(int floor) => $"CORE{floor}";

    /// <summary>What was exported, for the head of a file.</summary>
    public static string Title(Building building, double[] heights)
    {
        var levels = string.Join(", ", heights.Select(height => height.ToString("G6", CultureInfo.InvariantCulture)));
        return $"OutriggerFE: {Comment(building.Name)}" + (heights.Length == 0 ? "" : $", outriggers at {levels} m");
    }

    /// <summary>Refuses a model with an element that the other program has no counterpart for.</summary>
    public static void Require(AssembledModel model, string program, Func<Element, bool> canWrite)
    {
        // Both writers put all mass on the joints.
        if (model.Structure.Elements.FirstOrDefault(e => !canWrite(e) || e.Mass() is not null) is { } element)
        {
            var at = model.Structure.Identify(element.Dofs[0]).Node;
            var kind = element.GetType().Name.ToLowerInvariant();
            throw new InputException($"the {kind} at {at} cannot be written for {program}. Use frame.", KeyOf.Method);
        }
    }

    /// <summary>
    /// The joints that move equally. A constraint that is neither that nor on a shell's edge is refused.
    /// </summary>
    public static (Joint Master, Joint Slave, Direction Directions)[] EqualConstraints(Model3D model, string program)
    {
        var others = model.Assignments.Constraints.Where(constraint => constraint.Edge.Length == 0);
        bool IsEqual(JointConstraint one) => one.Terms is [{ Factor: 1 } term] && term.Direction == one.Direction;

        if (others.FirstOrDefault(constraint => !IsEqual(constraint)) is { } odd)
        {
            throw new InputException(
                $"the constraint at {model.InPlan(odd.Joint)} on floor {odd.Joint.Floor} is neither a diaphragm, a "
                    + $"whole rigid body nor an equal motion, and cannot be written for {program}. CalculiX takes it.",
                "tower.import"
            );
        }

        return
        [
            .. others.GroupBy(one => (Master: one.Terms[0].Joint, Slave: one.Joint))
                .Select(tie => (tie.Key.Master, tie.Key.Slave, (Direction)tie.Sum(one => (int)one.Direction))),
        ];
    }
}
