using OutriggerFE.Buildings;
using OutriggerFE.Fem;
using OutriggerFE.Methods;

namespace OutriggerFE.Idealisations.Sticks;

/// <summary>A stick's core with its racking frame and mass, meshed along z. Its nodes have Ux and Ry.</summary>
internal interface ICoreMesh
{
    /// <summary>The geometric stiffness of the building's own weight. It needs mass.</summary>
    GeometricStiffness[] Weights { get; }

    /// <summary>The multiple of that weight at which a slice that is thinner than the mesh buckles in shear.</summary>
    double ShearBuckling { get; }

    /// <summary>The node at the base, the roof or an outrigger.</summary>
    Node NodeAt(double height);

    NodalLoads Loads(Load load);

    /// <summary>∫ dx/EA of one side's columns between two nodes' heights, as this mesh sees it.</summary>
    double ColumnFlexibility(double from, double to);

    double BaseMoment(Solution solution, Load load);

    /// <summary>The sway of every floor, from the base.</summary>
    double[] Sway(Solution solution);

    /// <summary>The core's forces in a storey. The column force is that from the frame's racking alone.</summary>
    StoreyForces Forces(Solution solution, Load load, int storey);
}
