using Base64Gen.Generators.Model;
using static Base64Gen.Generators.Surface.CommonParts;

namespace Base64Gen.Generators.Surface;

/// <summary>A codec's methods for strings, Guids and numbers. Each calls the library's method of the same name.</summary>
internal static class ValueMethods
{
    public static IEnumerable<Forwarder> All() =>
        Strings().Concat(Guids()).Concat(Numbers()).Select(method => new Forwarder(method, Entry.Fixed, method.Name));

    private static IEnumerable<Member> Strings()
    {
        var plain = new Parameter(TypeNames.String, "text", "The string to encode.") { OnNull = OnNull.Throws };
        var encoding = new Parameter(TypeNames.Encoding, "encoding", "How characters are stored as bytes; UTF-8 if null.")
        {
            Default = "null",
            OnNull = OnNull.Accepts,
        };

        yield return new(TypeNames.String, "EncodeText", plain, encoding)
        {
            Summary = "Encodes the bytes of a string.",
            Throws = [new(TypeNames.ArgumentException, "The encoding cannot hold one of the characters."), TooMuchData],
        };
        yield return new(TypeNames.String, "DecodeText", Text, encoding)
        {
            Summary = "Decodes to the bytes of a string.",
            Throws = [BadText, new(TypeNames.FormatException, "The bytes are not text in the encoding.")],
        };
    }

    private static IEnumerable<Member> Guids()
    {
        const string Order = "True for the bytes in the order of the Guid's usual text, false for that of <c>ToByteArray()</c>.";
        var guid = new Parameter(TypeNames.Guid, "value", "The Guid.");
        var bigEndian = new Parameter(TypeNames.Bool, "bigEndian", Order) { Default = "true" };

        yield return new(TypeNames.String, "EncodeGuid", guid, bigEndian)
        {
            Summary = "Encodes the 16 bytes of a Guid.",
        };
        yield return new(TypeNames.Bool, "TryEncodeGuid", guid, CharRoom, CharsWritten, bigEndian)
        {
            Summary = "Encodes a Guid, or returns false. Never throws.",
        };
        yield return new(TypeNames.Guid, "DecodeGuid", Text, bigEndian)
        {
            Summary = "Decodes the 16 bytes of a Guid.",
            Throws = [BadText with { When = "The text is not valid, or is not of 16 bytes." }],
        };
        yield return new(TypeNames.Bool, "TryDecodeGuid", Text, guid with { IsOut = true }, bigEndian)
        {
            Summary = "Decodes a Guid, or returns false. Never throws.",
        };
    }

    private static IEnumerable<Member> Numbers()
    {
        var number = new Parameter(TypeNames.UInt64, "value", "The number.");

        yield return new(TypeNames.String, "EncodeUInt64", number)
        {
            Summary = "Writes a number as positional digits, without leading zeros.",
        };
        yield return new(TypeNames.Bool, "TryEncodeUInt64", number, CharRoom, CharsWritten)
        {
            Summary = "Writes a number as positional digits, or returns false. Never throws.",
        };
        yield return new(TypeNames.UInt64, "DecodeUInt64", Text)
        {
            Summary = "Reads positional digits.",
            Throws = [BadText with { When = "The text is empty, is not valid, has a leading zero or is too large a number." }],
        };
        yield return new(TypeNames.Bool, "TryDecodeUInt64", Text, number with { IsOut = true })
        {
            Summary = "Reads positional digits, or returns false. Never throws.",
        };
    }
}
