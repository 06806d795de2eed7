using System.CommandLine;
using OutriggerFE.Buildings;
using OutriggerFE.Files;
using OutriggerFE.Placement;

namespace OutriggerFE.Cli.Options;

/// <summary>Where the free outriggers stand.</summary>
internal sealed class PlacementOption(Command command, string more = "")
{
    private readonly Option<string[]> at = command.AddOption<string[]>(
        "--at",
        "HEIGHT",
        $"A free outrigger's height: \"0.45 H\", \"108 m\", \"storey 27\" or roof. One for each, "
            + $"in the file's order.{more}"
    );

    public bool IsGiven(ParseResult line) => line.GetValue(at) is [_, ..];

    /// <summary>
    /// The heights of all the outriggers; on their nearest floors, with a note, if the mesh has no other place.
    /// </summary>
    public double[] Heights(ParseResult line, ModelFile file, bool onFloors, Terminal terminal)
    {
        double[] free = [.. (line.GetValue(at) ?? []).Select(text => file.Height(text, at.Name))];
        if (free.Length == 0 && file.Building.FreeCount > 0)
        {
            var fix = $"Give one for each, such as {at.Name} \"0.5 H\".";
            var outriggers = Plural.Of(file.Building.FreeCount, "free outrigger");
            throw new InputException($"the model has {outriggers}, and no height was given. {fix}", at.Name);
        }

        var heights = Placements.Complete(file.Building, free, onFloors);
        foreach (
            var bare in (line.GetValue(at) ?? []).Where(text => !text.Any(char.IsLetter) && char.IsDigit(text[^1]))
        )
        {
            terminal.Note(
                $"--at {bare} is read as {bare} {file.Building.Units.LengthUnit}; "
                    + $"other forms are \"storey 27\" and \"0.45 H\"."
            );
        }

        if (onFloors)
        {
            NoteMovedToFloors(file.Building, file.Building.AllHeights(free).Cast<double?>(), terminal);
        }

        return heights;
    }

    /// <summary>
    /// Says which outriggers a mesh has moved to their nearest floors. Null stands for one that is free.
    /// </summary>
    public static void NoteMovedToFloors(Building building, IEnumerable<double?> heights, Terminal terminal)
    {
        foreach (var (index, height) in heights.Index())
        {
            if (height is { } level && !building.Storeys.IsFloor(level))
            {
                terminal.Note(
                    $"outrigger {index + 1} is between floors; storey by storey it goes on the nearest, "
                        + $"storey {building.Storeys.NearestFloor(level)}."
                );
            }
        }
    }
}
