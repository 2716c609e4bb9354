namespace Base64Gen.CompilerServices;

/// <summary>What the generator allows in an id or a code, and so how large the library's buffers are. Both compile this file.</summary>
internal static class LayoutLimits
{
    public const int PrefixLength = 64;
    public const int BodyLength = 256;
    public const int CheckSymbols = 8;
    public const int ByteLength = 256;
    public const int ChecksumBytes = 32;

    /// <summary>The longest text of any id. A code may be longer, by its separators, and so may fixed-size bytes.</summary>
    public const int IdLength = PrefixLength + BodyLength + CheckSymbols;
}
