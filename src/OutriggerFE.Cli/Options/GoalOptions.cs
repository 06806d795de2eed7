using System.CommandLine;
using OutriggerFE.Analyses;
using OutriggerFE.Buildings;
using OutriggerFE.Methods;

namespace OutriggerFE.Cli.Options;

/// <summary>Which criteria are wanted, and under which loads.</summary>
internal sealed class GoalOptions(
    Command command,
    string unlessGiven = "utilisation where there are limits; drift, storey-drift and energy; "
        + "frequency where there is mass; and buckling with p-delta or a limit on it"
)
{
    private readonly Option<string[]> criteria = command.AddOption<string[]>(
        "--for",
        "CRITERION",
        $"One or more of {string.Join(", ", Criterion.All)}. base-moment is the core's. Default: {unlessGiven}."
    );

    private readonly Option<string[]> loads = command.AddOption<string[]>(
        "--load",
        "NAME",
        "A load of the model. May be repeated. Default: all."
    );

    /// <summary>Whether the user named the criteria.</summary>
    public bool AreAsked(ParseResult line) => line.Words(criteria).Length > 0;

    /// <summary>The indices of the loads that were named, or else of all.</summary>
    public int[] Loads(ParseResult line, Building building) =>
        line.GetValue(loads) is [_, ..] named
            ? [.. named.Select(name => Goal.LoadIndex(building, name)).Distinct()]
            : [.. Enumerable.Range(0, building.Loads.Count)];

    public IReadOnlyList<Goal> Goals(
        ParseResult line,
        Building building,
        IEnumerable<Criterion>? unlessAsked = null,
        string[]? unlessNamed = null
    ) =>
        Goal.Choose(
            building,
            line.Words(criteria) is [_, ..] names ? Array.ConvertAll(names, Criterion.Named) : [.. unlessAsked ?? []],
            line.GetValue(loads) is [_, ..] named ? named : unlessNamed ?? []
        );

    /// <summary>
    /// The goals for one method: all that were asked for, or else those of the usual ones that it supports.
    /// </summary>
    public Goal[] Goals(ParseResult line, PreparedMethod prepared, IEnumerable<Criterion>? unlessAsked = null)
    {
        var building = prepared.Building;
        var goals = Goals(line, building, unlessAsked);
        foreach (var group in goals.GroupBy(goal => AreAsked(line) ? goal.Criterion : null))
        {
            prepared.Method.Require(building, [.. group]);
        }

        return [.. goals.Where(prepared.Supports)];
    }
}
