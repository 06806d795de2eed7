using OutriggerFE.Methods;

namespace OutriggerFE.Placement;

/// <summary>How many of the placements that a search tried had no value.</summary>
/// <param name="Buckled">Because the building buckles.</param>
/// <param name="Beyond">Because a period lies beyond a spectrum's points.</param>
internal readonly record struct PassedOver(long Buckled, long Beyond)
{
    public long Count => Buckled + Beyond;

    public static PassedOver operator +(PassedOver a, PassedOver b) => new(a.Buckled + b.Buckled, a.Beyond + b.Beyond);

    /// <summary>One placement that has no value.</summary>
    public static PassedOver Of(Response response) => response.IsBeyondSpectrum ? new(0, 1) : new(1, 0);
}
