using Base64Gen.CompilerServices;

namespace Base64Gen.Generators.Model;

/// <summary>The text of an id or a code, with every option settled. Options have the names that the attributes give them.</summary>
/// <param name="MinBodyLength">The fewest symbols between the prefix and the check symbols.</param>
/// <param name="MaxBodyLength">The most symbols there.</param>
/// <param name="Id">Null for a code.</param>
internal sealed record TextLayout(int MinBodyLength, int MaxBodyLength, IdShape? Id)
{
    /// <summary>The argument of <c>[RandomCode]</c> and <c>[EncodedBytes]</c>.</summary>
    public const string Length = "length";

    public const string MinLength = "MinLength";
    public const string DefaultSeparator = "-";

    /// <summary>Null unless the body is fixed-size bytes.</summary>
    public BytesLayout? Bytes { get; init; }

    public string Prefix { get; init; } = "";

    public int CheckSymbols { get; init; }

    public CheckScheme Check { get; init; }

    /// <summary>Whether an integer has its least significant digit first.</summary>
    public bool LowFirst { get; init; }

    public bool NoLeadingZero { get; init; }

    public int GroupLength { get; init; }

    /// <summary>Empty if there are no groups.</summary>
    public string GroupSeparator { get; init; } = "";

    public bool NonZero { get; init; }

    public bool BigEndian { get; init; } = true;

    /// <summary>The name of the user's method, or empty.</summary>
    public string Fallback { get; init; } = "";

    /// <summary>The name of the user's key, or empty.</summary>
    public string Scramble { get; init; } = "";

    public IdOptions Options =>
        (NonZero ? IdOptions.NonZero : 0)
        | (BigEndian ? 0 : IdOptions.LittleEndian)
        | (Fallback.Length > 0 ? IdOptions.Fallback : 0)
        | (Scramble.Length > 0 ? IdOptions.Scramble : 0);

    public AlphabetTraits Traits =>
        (Check == CheckScheme.Iso7064 ? AlphabetTraits.ChecksByIso7064 : 0)
        | (Bytes is null ? 0 : AlphabetTraits.HoldsBytes)
        | (LowFirst ? AlphabetTraits.HasLowFirstDigits : 0)
        | (NoLeadingZero ? AlphabetTraits.HasNoLeadingZero : 0);

    public int MaxSymbols => MaxBodyLength + CheckSymbols;

    public int Separators => GroupLength == 0 ? 0 : (MaxSymbols - 1) / GroupLength;

    /// <summary>The length of the longest text, with its prefix, separators and padding.</summary>
    public int MaxLength => Prefix.Length + MaxSymbols + (Separators * GroupSeparator.Length) + (Bytes?.Ending.Length ?? 0);
}
