using OutriggerFE.Analyses;
using OutriggerFE.Buildings.Drawn;
using OutriggerFE.Files.Exports;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Results;

/// <summary>Reads one run of ETABS or SAP2000: displacements, storey drifts and periods.</summary>
internal sealed class RunReader(ModelFile model, RunChoices choices)
{
    private readonly RunContext context = new(model, choices);
    private readonly List<OutsideProfile> sways = [];
    private readonly List<OutsideProfile> drifts = [];
    private readonly HashSet<string> directions = [];

    /// <summary>The doubts so far, which may also explain a refusal.</summary>
    public IEnumerable<Fault> Warnings => context.Warnings.Distinct();

    public OutsideRun Read(IReadOnlyList<ResultFile> files)
    {
        context.Warnings.AddRange(files.Select(file => file.EncodingWarning).OfType<Fault>());
        files.ToList().ForEach(RequireResults);
        var tables = files.SelectMany(file => file.Tables).ToList();
        var (mass, floorMasses) = Imported is null
            ? (null, [])
            : new MassTableReader(context, Imported, LoadAxis).Read(tables);
        tables.RemoveAll(table => Imported is not null && table.Case is null && MassTableReader.HoldsMasses(table));
        var modeReader = new ModeReader(context, tables);
        var modes = context.Building.HasMass ? modeReader.Read() : [];
        var unread = ReadCases(tables, modeReader.Cases);
        var hasModes = tables.Exists(ModeReader.HoldsModes);
        var noMass = hasModes && !context.Building.HasMass
            ? new Fault("the model has no mass, so it has no periods to compare; add 'mass'", File: files[0].Path)
            : null;
        var reasons = new[] { unread, noMass }.OfType<Fault>().ToList();
        if (sways.Count + drifts.Count + modes.Count == 0 && mass is null)
        {
            throw reasons.Count > 0 ? new InputException(reasons) : NoResults(files[0]);
        }

        context.Warnings.AddRange(reasons);
        var direction = modes.Count > 0 ? DirectionOfModes(modes, tables.First(ModeReader.HoldsModes)) : LoadAxis;
        return new OutsideRun(sways, drifts, modes, direction)
        {
            LoadAxis = LoadAxis,
            Mass = mass,
            FloorMasses = floorMasses,
            Notes = [.. context.Notes.Distinct()],
        };
    }

    private DrawnModel? Imported => context.Building.System.Origin;

    private string LoadAxis => context.Building.As3D()?.IsTurned == true ? "y" : "x";

    /// <summary>Their axis along our load, if it is known. An imported model has its own program's axes.</summary>
    private string? StatedDirection => choices.Direction ?? (Imported is null ? null : LoadAxis);

    private void RequireResults(ResultFile file)
    {
        bool IsUseful(ResultTable table) =>
            ModeReader.HoldsModes(table)
            || JointFloors.HoldsCoordinates(table)
            || FloorColumns.Of(table).Any()
            || (Imported is not null && MassTableReader.HoldsMasses(table));

        if (!file.Tables.Any(table => table.Rows.Count > 0 && IsUseful(table)))
        {
            throw NoResults(file);
        }
    }

    private InputException NoResults(ResultFile file) =>
        new(
            "it has no displacements or drifts under a load, and no periods. Export Story Drifts, Diaphragm Center Of "
                + "Mass Displacements, Modal Participating Mass Ratios, or Joint Displacements (for our export, of "
                + $"{SolverText.CoreJoint(1)} to {SolverText.CoreJoint(context.Building.Storeys.Count)}), "
                + "or head the columns like 'Story; UX (mm)' or 'Mode; Period (s)'",
            file: file.Path
        );

    /// <summary>Reads the case of each load that has one. Returns why none was read, if there are cases.</summary>
    private Fault? ReadCases(List<ResultTable> tables, List<string> modalCases)
    {
        var rows = tables.SelectMany(FloorColumns.Of).SelectMany(RowsOfLoads).ToList();
        var byCase = rows.GroupBy(row => RunChoices.Key(row.Case)).Select(group => new LoadCase([.. group])).ToList();
        var cases = new CasePairs(context, byCase);
        var filter = new LabelFilter(choices.Where, rows);
        var reader = new CaseReader(context, rows, filter, new JointFloors(context, tables));
        var pairs = cases.Named(modalCases);
        if (rows.Count == 0)
        {
            return null;
        }

        if (pairs.Count == 0 && cases.Sole() is { } sole)
        {
            return ReadSoleCase(reader, sole);
        }

        foreach (var (load, theirs) in pairs)
        {
            ReadCase(reader, theirs, load);
        }

        var unpaired = Enumerable.Range(0, context.Building.Loads.Count).Except(pairs.Keys).ToList();
        if (pairs.Count == 0)
        {
            var advice = unpaired.Count > 0 ? cases.Advice(unpaired) : "the model has no loads; add 'loads'";
            return rows[0].Table.Warning($"no sways or drifts are compared: {advice}");
        }

        foreach (var unnamed in byCase.Except(pairs.Values).Where(theirs => theirs.Rows[0].Table.Case is null))
        {
            var example = RunChoices.Typed(RunChoices.CaseOption, $"{unnamed.Name}=LOAD");
            var message = $"this table names no case, so it is left out; add a column 'Output Case', or give {example}";
            context.Warnings.Add(unnamed.Rows[0].Table.Warning(message));
        }

        if (unpaired.Count > 0 && byCase.Count > pairs.Count)
        {
            context.Notes.Add($"Not every load is compared: {cases.Advice(unpaired)}.");
        }

        return null;
    }

    private static IEnumerable<FloorRow> RowsOfLoads(FloorColumns columns)
    {
        var table = columns.Table;
        foreach (var row in table.Rows.Where(row => !table.IsModeShape(row)))
        {
            yield return table.CaseOf(row).Length > 0 || table.Case is null
                ? new FloorRow(columns, row)
                : throw table.Table.Refuse(row, "this row names no case; give it one");
        }
    }

    // The user did not ask for this case, so a fault in it does not stop the periods from being compared.
    private Fault? ReadSoleCase(CaseReader reader, LoadCase sole)
    {
        var notes = context.Notes.Count;
        try
        {
            var load = context.Building.Loads[0].Name;
            context.Notes.Add($"Your only lateral case, {Typography.Quote(sole.Name)}, was taken for {load}.");
            ReadCase(reader, sole, 0);
            return null;
        }
        catch (InputException error)
        {
            context.Notes.RemoveRange(notes, context.Notes.Count - notes);
            return error.Faults[0];
        }
    }

    private void ReadCase(CaseReader reader, LoadCase theirs, int load)
    {
        var table = theirs.Rows[0].Table;
        var name = $"case {Typography.Quote(theirs.Name)}";
        var direction = StatedDirection ?? theirs.MainDirection;
        var other = direction == "x" ? "y" : "x";
        var fix = $"{RunChoices.DirectionOption} {other}";
        var sway = reader.Read(theirs, load, direction, drifts: false);
        var drift = reader.Read(theirs, load, direction, drifts: true);
        if (sway is null && drift is null)
        {
            throw table.Refuse($"{name} has no values in {direction}; check {RunChoices.WhereOption}, or try {fix}");
        }

        sways.AddRange(sway is null ? [] : [sway]);
        drifts.AddRange(drift is null ? [] : [drift]);
        if (theirs.Rows.TrueForAll(row => row.Columns.HasDirections))
        {
            directions.Add(direction);
            var along = direction == "x" ? theirs.X : theirs.Y;
            var across = direction == "x" ? theirs.Y : theirs.X;
            if (across > (choices.Direction is null ? along / 2 : along))
            {
                var problem = $"{name} is compared in {direction}, but moves much in {other}";
                context.Warnings.Add(table.Warning($"{problem}; {fix} compares that"));
            }
        }
    }

    /// <summary>Their axis along our load: as it is stated, or as the cases move, or ours if that has modes.</summary>
    private string DirectionOfModes(List<OutsideMode> modes, ResultTable table)
    {
        if (ModeDirections.Of(modes) is not { } found)
        {
            context.Notes.Add(
                "Modes are paired by number, as there are no mass ratios from mode 1 on. "
                    + "Add Modal Participating Mass Ratios to pair them by direction."
            );
            return LoadAxis;
        }

        var across = LoadAxis == "x" ? "y" : "x";
        var fallback = found.Contains(LoadAxis) || !found.Contains(across) ? LoadAxis : across;
        var direction = StatedDirection ?? (directions.Count == 1 ? directions.First() : fallback);
        if (!found.Contains(direction))
        {
            var fix = $"find more modes, or check {RunChoices.DirectionOption}";
            var fault = table.Warning($"no mode moves mainly in {direction}; {fix}");
            context.Warnings.Add(sways.Count + drifts.Count > 0 ? fault : throw new InputException([fault]));
        }

        var other = direction == "x" ? "y" : "x";
        var isOpen = StatedDirection is null && found.Contains(other);
        var hint = isOpen ? $" {RunChoices.DirectionOption} {other} takes your {other} instead." : "";
        context.Notes.Add($"Modes are paired by direction, with your {direction} along the model's load.{hint}");
        return direction;
    }
}
