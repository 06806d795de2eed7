using OutriggerFE.Fem.Algebra;

namespace OutriggerFE.Fem.Elements;

/// <summary>One massless element that stands for several that deform alike, such as its mirror images.</summary>
internal sealed class EqualElements(Element one, int count) : Element(one.Dofs)
{
    public override Dense Deformations() => one.Deformations();

    public override Dense Rigidity() => one.Rigidity().Scaled(count);
}
