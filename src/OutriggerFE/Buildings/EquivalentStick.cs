using OutriggerFE.Buildings.Sticks;
using OutriggerFE.Units;

namespace OutriggerFE.Buildings;

/// <summary>The stick that stands for a 3D structure.</summary>
/// <param name="Model">Its outriggers are all free, and each stands at the mid-depth of its truss.</param>
/// <param name="ArmStiffness">For each outrigger, the moment of its arms per radian, N·m/rad.</param>
/// <param name="BeltStiffness">The moment of its belt per radian; empty if the arms' includes it.</param>
internal sealed record EquivalentStick(StickModel Model, double[] ArmStiffness, double[] BeltStiffness)
{
    /// <summary>What matters to this building's outriggers that the stick cannot show, in sentences.</summary>
    public string[] Cautions { get; init; } = [];

    /// <summary>α = H √(GA/EI) at the base.</summary>
    public double Alpha => Model.Height * Math.Sqrt((Model.Stick.FrameGA?.At(0) ?? 0) / Model.Stick.CoreEI.At(0));

    public double? Distance => Model.Stick.Columns?.Distance;

    /// <summary>Each with its key in JSON; null where the stick has none.</summary>
    public (string Key, string Title, Dimension Dimension, Profile? Profile)[] Properties =>
        [
            ("coreEI", "Core EI", Dimension.FlexuralRigidity, Model.Stick.CoreEI),
            ("coreGA", "Core GA", Dimension.Force, Model.Stick.CoreGA),
            ("frameGA", "Frame GA", Dimension.Force, Model.Stick.FrameGA),
            ("columnsEA", "Columns EA, one side", Dimension.Force, Model.Stick.Columns?.EA),
            ("mass", "Mass", Dimension.MassPerLength, Model.Stick.Mass),
        ];
}
