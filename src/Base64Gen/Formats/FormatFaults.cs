using Base64Gen.Errors;

namespace Base64Gen.Formats;

/// <summary>Makes the errors of <see cref="Family.Format"/>. Their messages never suggest declaring a different codec.</summary>
internal static class FormatFaults
{
    public static DecodeError At(ReadOnlySpan<char> text, int index, DecodeErrorKind kind, Cause cause) =>
        new(kind, index, cause, index < text.Length ? CodePoint.At(text, index) : 0, Family.Format);

    public static DecodeError BadLength(ReadOnlySpan<char> text, Cause cause) =>
        At(text, text.Length, DecodeErrorKind.InvalidLength, cause);

    public static DecodeError TooLong(Cause cause) => new(DecodeErrorKind.TooLong, 0, cause, family: Family.Format);

    /// <summary>Turns an error from the format's inner codec into an error of the format itself.</summary>
    public static DecodeError Adopt(DecodeError error, Cause cause) =>
        new(error.Kind, error.Position, cause, error.Character, Family.Format);

    /// <summary>Names the other format that a refused text seems to be in.</summary>
    /// <param name="error">The fault in the text, if it has one.</param>
    /// <param name="text">The whole text.</param>
    /// <param name="values">The table of symbols of the format that read the text.</param>
    /// <param name="own">That format's own mark. Finding it does not explain a fault, so it is ignored.</param>
    public static DecodeError Marked(DecodeError error, ReadOnlySpan<char> text, ReadOnlySpan<byte> values, Cause own)
    {
        Cause mark = error.Kind == DecodeErrorKind.None ? Cause.Unknown : FormatMarks.Of(values, text);
        return mark == own ? error : error with { Mark = mark };
    }
}
