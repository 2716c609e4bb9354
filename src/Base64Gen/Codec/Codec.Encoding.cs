using Base64Gen.Errors;

namespace Base64Gen;

public sealed partial class Codec
{
    /// <summary>Encodes into a new string.</summary>
    public string EncodeToString(ReadOnlySpan<byte> source) =>
        _methods.EncodeToString(source);

    /// <summary>Encodes into a new string.</summary>
    public string EncodeToString(byte[] source) =>
        _methods.EncodeToString(Require.NotNull(source, nameof(source)));

    /// <summary>Encodes into a new array of chars.</summary>
    public char[] EncodeToChars(ReadOnlySpan<byte> source) =>
        Chars.Encode(source);

    /// <summary>Encodes to chars and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int EncodeToChars(ReadOnlySpan<byte> source, Span<char> destination) =>
        Chars.Encode(source, destination);

    /// <summary>
    /// Encodes as much as can be to chars, and says why it stopped. The next call resumes after what was consumed.
    /// </summary>
    public OperationStatus EncodeToChars(
        ReadOnlySpan<byte> source, Span<char> destination,
        out int bytesConsumed, out int charsWritten, bool isFinalBlock = true) =>
        Chars.Encode(source, destination, out bytesConsumed, out charsWritten, isFinalBlock);

    /// <summary>Encodes to chars, or returns false. Never throws.</summary>
    public bool TryEncodeToChars(ReadOnlySpan<byte> source, Span<char> destination, out int charsWritten) =>
        Chars.TryEncode(source, destination, out charsWritten);

    /// <summary>Encodes into a new array of UTF-8.</summary>
    public byte[] EncodeToUtf8(ReadOnlySpan<byte> source) =>
        Utf8.Encode(source);

    /// <summary>Encodes to UTF-8 and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int EncodeToUtf8(ReadOnlySpan<byte> source, Span<byte> destination) =>
        Utf8.Encode(source, destination);

    /// <summary>
    /// Encodes as much as can be to UTF-8, and says why it stopped. The next call resumes after what was consumed.
    /// </summary>
    public OperationStatus EncodeToUtf8(
        ReadOnlySpan<byte> source, Span<byte> destination,
        out int bytesConsumed, out int bytesWritten, bool isFinalBlock = true) =>
        Utf8.Encode(source, destination, out bytesConsumed, out bytesWritten, isFinalBlock);

    /// <summary>Encodes to UTF-8, or returns false. Never throws.</summary>
    public bool TryEncodeToUtf8(ReadOnlySpan<byte> source, Span<byte> destination, out int bytesWritten) =>
        Utf8.TryEncode(source, destination, out bytesWritten);

    /// <summary>Encodes the data at the start of the buffer over itself. On failure the buffer is unchanged.</summary>
    public bool TryEncodeToUtf8InPlace(Span<byte> buffer, int dataLength, out int bytesWritten) =>
        _methods.TryEncodeInPlace(buffer, dataLength, out bytesWritten);
}
