namespace Base64Gen;

public sealed partial class Codec
{
    /// <summary>Decodes chars into a new array. Bad text is a <see cref="DecodeException"/>.</summary>
    public byte[] DecodeFromChars(ReadOnlySpan<char> source) =>
        Chars.Decode(source);

    /// <summary>Decodes chars and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int DecodeFromChars(ReadOnlySpan<char> source, Span<byte> destination) =>
        Chars.Decode(source, destination);

    /// <summary>
    /// Decodes as much text as can be, and says why it stopped. The next call resumes after what was consumed.
    /// </summary>
    public OperationStatus DecodeFromChars(
        ReadOnlySpan<char> source, Span<byte> destination,
        out int charsConsumed, out int bytesWritten, bool isFinalBlock = true) =>
        Chars.Decode(source, destination, out charsConsumed, out bytesWritten, isFinalBlock);

    /// <summary>Decodes chars, or returns false. Never throws.</summary>
    public bool TryDecodeFromChars(ReadOnlySpan<char> source, Span<byte> destination, out int bytesWritten) =>
        Chars.TryDecode(source, destination, out bytesWritten);

    /// <summary>Whether the text is valid.</summary>
    public bool IsValid(ReadOnlySpan<char> source) =>
        Chars.IsValid(source, out _);

    /// <summary>Whether the text is valid, and its decoded length if so.</summary>
    public bool IsValid(ReadOnlySpan<char> source, out int decodedLength) =>
        Chars.IsValid(source, out decodedLength);

    /// <summary>The first fault in the text; its kind is <see cref="DecodeErrorKind.None"/> if there is none.</summary>
    public DecodeError Validate(ReadOnlySpan<char> source) =>
        Chars.Validate(source);

    /// <summary>Decodes UTF-8 into a new array. Bad text is a <see cref="DecodeException"/>.</summary>
    public byte[] DecodeFromUtf8(ReadOnlySpan<byte> source) =>
        Utf8.Decode(source);

    /// <summary>Decodes UTF-8 and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int DecodeFromUtf8(ReadOnlySpan<byte> source, Span<byte> destination) =>
        Utf8.Decode(source, destination);

    /// <summary>
    /// Decodes as much UTF-8 as can be, and says why it stopped. The next call resumes after what was consumed.
    /// </summary>
    public OperationStatus DecodeFromUtf8(
        ReadOnlySpan<byte> source, Span<byte> destination,
        out int bytesConsumed, out int bytesWritten, bool isFinalBlock = true) =>
        Utf8.Decode(source, destination, out bytesConsumed, out bytesWritten, isFinalBlock);

    /// <summary>Decodes UTF-8, or returns false. Never throws.</summary>
    public bool TryDecodeFromUtf8(ReadOnlySpan<byte> source, Span<byte> destination, out int bytesWritten) =>
        Utf8.TryDecode(source, destination, out bytesWritten);

    /// <summary>Whether the text is valid.</summary>
    public bool IsValid(ReadOnlySpan<byte> source) =>
        Utf8.IsValid(source, out _);

    /// <summary>Whether the text is valid, and its decoded length if so.</summary>
    public bool IsValid(ReadOnlySpan<byte> source, out int decodedLength) =>
        Utf8.IsValid(source, out decodedLength);

    /// <summary>The first fault in the text; its kind is <see cref="DecodeErrorKind.None"/> if there is none.</summary>
    public DecodeError Validate(ReadOnlySpan<byte> source) =>
        Utf8.Validate(source);

    /// <summary>Decodes the buffer over itself and returns the length. On failure the buffer is unchanged.</summary>
    public int DecodeFromUtf8InPlace(Span<byte> buffer) =>
        _methods.DecodeInPlace(buffer);
}
