using Base64Gen.Errors;

namespace Base64Gen.Formats;

/// <summary>Makes the errors of <see cref="Family.Format"/>, whose messages advise no other declaration.</summary>
internal static class FormatFaults
{
    public static DecodeError At(ReadOnlySpan<char> text, int index, DecodeErrorKind kind, Cause cause) =>
        new(kind, index, cause, index < text.Length ? CodePoint.At(text, index) : 0, Family.Format);

    public static DecodeError BadLength(ReadOnlySpan<char> text, Cause cause) =>
        At(text, text.Length, DecodeErrorKind.InvalidLength, cause);

    public static DecodeError TooLong(Cause cause) => new(DecodeErrorKind.TooLong, 0, cause, family: Family.Format);

    /// <summary>A fault that the format's codec found.</summary>
    public static DecodeError Adopt(DecodeError error, Cause cause) =>
        new(error.Kind, error.Position, cause, error.Character, Family.Format);
}
