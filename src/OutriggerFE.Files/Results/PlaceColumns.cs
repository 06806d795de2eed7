using OutriggerFE.Buildings;
using OutriggerFE.Files.Quantities;
using OutriggerFE.Files.Tables;
using OutriggerFE.Files.Text;
using OutriggerFE.Placement;
using OutriggerFE.Units;

namespace OutriggerFE.Files.Results;

/// <summary>The columns of a table of placements that say where the free outriggers stand.</summary>
internal sealed class PlaceColumns
{
    // A height within this part of H of a floor is that floor, rounded in print.
    private const double Rounding = 6e-4;

    private readonly ModelFile model;
    private readonly Building building;
    private readonly Table table;
    private readonly PlaceKind kind;
    private readonly FileColumn[] columns;

    public PlaceColumns(ModelFile model, Table table)
    {
        this.model = model;
        this.table = table;
        building = model.Building;
        var found = table.Columns.Select(ResultHeading.Place).OfType<PlaceColumn>()
            .OrderBy(place => place.Number)
            .GroupBy(place => place.Kind)
            .Where(places => places.Count() == building.FreeCount)
            .MinBy(places => places.Key)
            ?? throw table.Refuse(
                table.Header,
                $"the model has {Plural.Of(building.FreeCount, "free outrigger")}; "
                + "give each a column, such as 'Storey', "
                    + "'Storey 2', 'x/H' or 'Height (m)'"
            );
        kind = found.Key;
        columns = [.. found.Select(place => place.Column)];
    }

    public bool AreEmpty(Row row) => columns.All(column => row[column.Index].IsEmpty);

    /// <summary>The heights of all the outriggers.</summary>
    public double[] Heights(Row row)
    {
        var free = Array.ConvertAll(columns, column => Height(row, column));
        try
        {
            return Placements.Complete(building, free, onFloors: building.Outriggers.Any(o => o.Storeys > 0));
        }
        catch (InputException error)
        {
            throw table.Refuse(row, error.Faults[0].Message);
        }
    }

    private double Height(Row row, FileColumn column)
    {
        if (kind == PlaceKind.Floor)
        {
            return building.Storeys.Level(Floor(row, column));
        }

        var height = kind == PlaceKind.Ratio ? building.Height * Ratio(row, column) : Length(row, column);
        var floor = building.Storeys.Level(building.Storeys.NearestFloor(Math.Clamp(height, 0, building.Height)));
        return Math.Abs(floor - height) <= Rounding * building.Height ? floor : height;
    }

    private double Ratio(Row row, FileColumn column) =>
        table.Value(row, column, Dimension.None, column.Unit?.Dimension == Dimension.None ? column.Unit.Value.Size : 1);

    private double Length(Row row, FileColumn column) =>
        table.Value(row, column, Dimension.Length, table.SizeOf(column, Dimension.Length) ?? model.StatedUnits?.Length);

    private int Floor(Row row, FileColumn column)
    {
        var text = row[column.Index].Text;
        var count = building.Storeys.Count;
        var number = Spelling.Fold(text) is "roof"
            ? count
            : table.ToNumber(row, column) ?? Number.Parse(string.Concat(text.SkipWhile(c => !char.IsDigit(c))));
        return number is { } whole && double.IsInteger(whole) && whole >= 1 && whole <= count
            ? (int)whole
            : throw table.Refuse(row, $"{Typography.Quote(text)} is not a storey of the model; give 1 to {count}");
    }
}
