using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>A codec's methods that size a buffer.</summary>
internal static class LengthMethods
{
    /// <summary>The method that <see cref="Packing.Number"/> lacks.</summary>
    public const string ExactLength = "GetEncodedLength";

    private const string Int = TypeNames.Int32;
    private const string OutOfRange = TypeNames.ArgumentOutOfRangeException;

    public static IEnumerable<Forwarder> All()
    {
        var maxEncoded = new Member(Int, "GetMaxEncodedLength", new Parameter(Int, "bytesLength", "A number of bytes."))
        {
            Summary = "The most characters that this many bytes encode to.",
            Throws = [new(OutOfRange, "It is negative, or the text would not fit an <c>int</c>.")],
        };
        var maxDecoded = new Member(Int, "GetMaxDecodedLength", new Parameter(Int, "encodedLength", "A number of characters."))
        {
            Summary = "The most bytes that this many characters decode to.",
            Throws = [new(OutOfRange, "It is negative.")],
        };
        Member exact = maxEncoded with { Name = ExactLength, Summary = "The characters that this many bytes encode to." };

        yield return new(exact, Entry.Fixed, maxEncoded.Name);
        yield return new(maxEncoded, Entry.Fixed, maxEncoded.Name);
        yield return new(maxDecoded, Entry.Fixed, maxDecoded.Name);
    }
}
