namespace OutriggerFE.Buildings;

/// <summary>The largest input that is accepted, each above any real building. docs/model-file.md lists them.</summary>
internal static class InputLimits
{
    public const int Storeys = 1000;
    public const int Outriggers = 8;
    public const int Loads = 100;
    public const int Limits = 100;
    public const int SpectrumPoints = 100_000;

    /// <summary>Of the weight, for P-delta.</summary>
    public const int WeightFactor = 1000;

    public const int PerimeterColumns = 400;

    /// <summary>A tube's storeys times its perimeter columns. Memory grows with it, to about 5 GB here.</summary>
    public const int PerimeterJoints = 100_000;


    /// <summary>Of a tower: the entries of one list of members, the plan points, and those times the storeys.</summary>
    public const int Members = 500;
    public const int PlanPoints = 400;
    public const int TowerJoints = 40_000;

    /// <summary>The plan points of a tower that states its mesh.</summary>
    public const int RefinedPlanPoints = 4000;

    /// <summary>Of one wall.</summary>
    public const int Openings = 100;

    /// <summary>Of an imported model: its file, its joints once meshed, and its plan points times its floors.</summary>
    public const int ImportBytes = 64 << 20;
    public const int ImportJoints = 250_000;
    public const int ImportPlaces = 20_000_000;

    public const int BeltColumns = 200;
    public const int RecordPoints = 1_000_000;
    public const int StudyPoints = 10_000;
    public const int SweepPlacements = 5_000_000;

    /// <summary>Of a history, and of a sweep whose placements are all kept in memory.</summary>
    public const int KeptPlacements = 200_000;

    /// <summary>Of a load's or a profile's power law.</summary>
    public const int Exponent = 50;

    /// <summary>A profile's largest value over its smallest.</summary>
    public const double ProfileRatio = 1e6;

    /// <summary>H √(GA/EI) of a racking frame, at any height.</summary>
    public const double FrameAlpha = 1000;

    public const int ModelBytes = 1 << 20;
    public const int ModelDepth = 20;

    /// <summary>Keys and values of a model file, an alias counting as all that it stands for.</summary>
    public const int ModelNodes = 200_000;

    public const int TableBytes = 16 << 20;
    public const int UnpackedWorkbookBytes = 32 << 20;
    public const int TableCells = 2_000_000;

    /// <summary>How many are read of a worksheet that reaches beyond column ZZ.</summary>
    public const int SheetColumns = 256;

    public const int RecordBytes = 64 << 20;

    /// <summary>Of a table or a record.</summary>
    public const int TextLines = 2_100_000;
    public const int LineLength = 1_000_000;
}
