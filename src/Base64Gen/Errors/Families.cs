using Base64Gen.CompilerServices;

namespace Base64Gen.Errors;

/// <summary>Finds an alphabet's <see cref="Family"/>, and the preset in it that accepts what a codec refused.</summary>
internal static class Families
{
    private const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Base64Letters = Upper + "abcdefghijklmnopqrstuvwxyz0123456789";

    /// <summary>If a codec has any of these traits, a preset with the same symbols would give other bytes.</summary>
    private const AlphabetTraits OtherPacking =
        AlphabetTraits.Number | AlphabetTraits.Blocks | AlphabetTraits.LowFirst | AlphabetTraits.CountDigit;

    public static Family Of(ReadOnlySpan<byte> values, AlphabetTraits traits) =>
        (traits & OtherPacking) == 0 ? Of(values) : Family.None;

    public static Family Of(ReadOnlySpan<byte> values)
    {
        if (HasSymbols(values, Base64Letters + "+/"))
            return Family.Base64;
        if (HasSymbols(values, Base64Letters + "-_"))
            return Family.Base64Url;
        return HasSymbols(values, Upper + "234567") ? Family.Base32 : Family.None;
    }

    /// <summary>The strictest preset that reads past this fault and gives the right bytes, if there is one.</summary>
    public static Preset? PresetFor(DecodeError error) => (error.Cause, error.Family) switch
    {
        (Cause.PaddingForbidden, Family.Base64) => Preset.Base64,
        (Cause.PaddingForbidden, Family.Base64Url) => Preset.Base64UrlPadded,
        (Cause.PaddingForbidden, Family.Base32) => Preset.Base32,
        (Cause.PaddingMissing, Family.Base64Url) => Preset.Base64Url,
        (Cause.LineBreak, Family.Base64) => Preset.Base64Mime,
        (Cause.PaddingMissing or Cause.LineBreak or Cause.Whitespace or Cause.NeedsUpperCase, _) => LenientOf(error.Family),
        _ when error.Kind == DecodeErrorKind.TrailingBits => LenientOf(error.Family),
        _ => null,
    };

    public static Preset? LenientOf(Family family) => family switch
    {
        Family.Base64 or Family.Base64Url => Preset.Base64Lenient,
        Family.Base32 => Preset.Base32Lenient,
        _ => null,
    };

    /// <summary>Whether these are the symbols, in this order, and there are no more.</summary>
    private static bool HasSymbols(ReadOnlySpan<byte> values, string symbols)
    {
        for (int value = 0; value < symbols.Length; value++)
        {
            if (values[symbols[value]] != value)
                return false;
        }

        return values.IndexOf((byte)symbols.Length) < 0;
    }
}
