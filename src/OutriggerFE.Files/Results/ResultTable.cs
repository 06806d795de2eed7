using System.Text.RegularExpressions;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;

namespace OutriggerFE.Files.Results;

/// <summary>A table of one run's results, with the columns that say what each row is for.</summary>
internal sealed partial class ResultTable
{
    public const string Tower = "Tower";
    public const string StepType = "Step Type";
    public const string PlanLabel = "Label";

    private readonly ILookup<string, FileColumn> columns;
    private readonly Dictionary<string, FileColumn?> labels;
    private readonly FileColumn? caseType;
    private readonly string defaultCase;

    /// <param name="table">The table.</param>
    /// <param name="title">What follows "TABLE:" above it; null if nothing does.</param>
    /// <param name="defaultCase">The case of rows that name none.</param>
    /// <param name="fileLength">The size of the unit of length that the file states for all its tables.</param>
    public ResultTable(Table table, string? title, string defaultCase, double? fileLength)
    {
        Table = table;
        Title = title;
        FileLength = fileLength;
        this.defaultCase = defaultCase;

        // ETABS's "Drift/" holds the drift again, as 1/500.
        columns = table.Columns.Where(column => !column.Name.EndsWith('/')).ToLookup(c => Spelling.Fold(c.Name));
        Case = Find("Output Case", "Load Case/Combo", "CaseCombo", "Load Case", "Load", "Case", "Combo");
        caseType = Find("Case Type");
        Direction = Find("Direction", "Dir", "Item");
        Elevation = Find("Global Z", "Max Loc Z") ?? table.Columns.FirstOrDefault(StoreyHeadings.IsElevation);

        // Tables of diaphragms and drifts name a point too, but have one row a storey.
        var diaphragm = Find("Diaphragm");
        var mayHaveJoints = diaphragm is null && Direction is null;
        Joint = mayHaveJoints ? Find("Joint", "Unique Name", "Element Name", "Label", "Point") : null;
        Storey = table.Columns.FirstOrDefault(StoreyHeadings.IsStoreyInAnyLanguage);
        Storey ??= Joint is null ? Elevation : null;
        labels = new()
        {
            [Tower] = Find(Tower),
            ["Diaphragm"] = diaphragm,
            [StepType] = Find(StepType),
            ["Step Number"] = Find("Step Number", "StepNum"),
            ["Location"] = Find("Location", "Loc"),
            [PlanLabel] = Joint is null ? null : Find(PlanLabel, "Point", "Joint"),
        };
        Rows = [.. table.Rows.Where(IsData)];
    }

    /// <summary>The columns by which a user may pick rows.</summary>
    public static string[] Labels { get; } = [Tower, "Diaphragm", StepType, "Step Number", "Location", PlanLabel];

    public Table Table { get; }

    public string? Title { get; }

    public double? FileLength { get; }

    /// <summary>The size of the unit of mass that follows from the units that the file states.</summary>
    public double? FileMass { get; init; }

    /// <summary>Without notes, totals and repeated rows of units.</summary>
    public IReadOnlyList<Row> Rows { get; }

    public FileColumn? Case { get; }

    /// <summary>The storeys' names, or else their elevations.</summary>
    public FileColumn? Storey { get; }

    /// <summary>Null unless the table has a row for each joint.</summary>
    public FileColumn? Joint { get; }

    public FileColumn? Direction { get; }

    public FileColumn? Elevation { get; }

    /// <summary>The title, or else the sheet's name, as <see cref="Spelling.Fold"/> gives it.</summary>
    public string FoldedName => Spelling.Fold(Title ?? Table.Sheet.Name ?? "");

    /// <summary>The column with the first of these names that any has.</summary>
    public FileColumn? Find(params IReadOnlyList<string> names)
    {
        var found = names.Select(name => columns[Spelling.Fold(name)].ToList()).FirstOrDefault(all => all.Count > 0);
        if (found?.Count > 1)
        {
            throw Refuse($"{found.Count} columns are called {Typography.Quote(found[0].Name)}; rename all but one");
        }

        return found?[0];
    }

    public string CaseOf(Row row) => Case is null ? defaultCase : row[Case.Index].Text;

    public string StoreyOf(Row row) => TextOf(row, Storey);

    public string JointOf(Row row) => TextOf(row, Joint);

    /// <summary>A row's text under one of <see cref="Labels"/>; empty if it has none.</summary>
    public string LabelOf(Row row, string label)
    {
        var text = TextOf(row, labels[label]);
        if (label == Tower && text.Length == 0)
        {
            return TowerPrefix().Match(StoreyOf(row)).Value;
        }

        // ETABS gives a case without steps the step 0, and SAP2000 prints step 2 as 2.000000.
        if (label == "Step Number" && text.Length > 0 && Table.ToNumber(row, labels[label]!) is { } step)
        {
            return step == 0 ? "" : FormattableString.Invariant($"{step}");
        }

        return text;
    }

    /// <summary>Whether a row is part of a mode shape. Older versions name those cases "Modal 1" or "MODE1".</summary>
    public bool IsModeShape(Row row) =>
        LabelOf(row, StepType).Equals("Mode", StringComparison.OrdinalIgnoreCase)
        || ModalType().IsMatch(TextOf(row, caseType))
        || (Case is not null && caseType is null && ModalName().IsMatch(CaseOf(row)));

    public InputException Refuse(string message) => Table.Refuse(Table.Header, message);

    public Fault Warning(string message) => Refuse(message).Faults[0];

    private static string TextOf(Row row, FileColumn? column) => column is null ? "" : row[column.Index].Text;

    private bool IsData(Row row)
    {
        var filled = Array.FindAll(row.Cells, cell => !cell.IsEmpty);
        var isNote = filled.Length == 1;
        var isUnits = (row[0].IsEmpty || row[0].Text == "Text") && FileColumn.IsUnitRow(row);
        var isTotal = !Number.Starts(filled[0].Text) && Spelling.Fold(filled[0].Text) is "total" or "totals" or "sum";
        return !isNote && !isUnits && !isTotal;
    }

    [GeneratedRegex(@"^(T[0-9]+|Tower ?\w+)(?=-.)")]
    private static partial Regex TowerPrefix();

    [GeneratedRegex("^Lin(Modal|ModEigen|ModRitz|Buckling)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ModalType();

    [GeneratedRegex("^(Modal|Mode) ?[0-9]*$", RegexOptions.IgnoreCase)]
    private static partial Regex ModalName();
}
