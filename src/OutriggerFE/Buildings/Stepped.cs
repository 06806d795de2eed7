namespace OutriggerFE.Buildings;

/// <summary>Something that is no number, and changes in steps with s = x/H. Each value holds up to its top.</summary>
internal sealed record Stepped<T>(double[] Tops, T[] Values)
{
    public static implicit operator Stepped<T>(T value) => new([1], [value]);

    /// <summary>The steps alone, for the checks of a profile.</summary>
    public Profile Shape => new StepProfile(Tops, Array.ConvertAll(Tops, _ => 1.0));

    /// <summary>At a step, the value below it.</summary>
    public T At(double s) => Values[Math.Min(Tops.Count(top => top < s), Values.Length - 1)];

    public Stepped<TOther> Select<TOther>(Func<T, TOther> change) => new(Tops, [.. Values.Select(change)]);
}
