namespace Base64Gen;

/// <summary>How the last, short group of <see cref="Packing.Bits"/> text ends. Padding that is present must be complete.</summary>
#if !GENERATOR
public
#endif
enum PaddingRule
{
    /// <summary>Padding is not written, and is an error when read.</summary>
    Forbidden = 0,

    /// <summary>Padding is written, and needed when read.</summary>
    Required = 1,

    /// <summary>Padding is written, and may be absent when read.</summary>
    Optional = 2,

    /// <summary>Padding is not written, and may be present when read.</summary>
    Omitted = 3,

    /// <summary>A last digit says how many padding characters were left out.</summary>
    CountDigit = 4,
}
