using System.ComponentModel;
using Base64Gen.CompilerServices;
using Base64Gen.Dispatch;

namespace Base64Gen;

/// <summary>
/// A codec as an object: a declared type's <c>Instance</c>, or one from <see cref="Codecs.Get"/>.
/// It has no state, so any thread may use it.
/// </summary>
public sealed partial class Codec
{
    private readonly CodecMethods _core;

    internal Codec(CodecMethods core, SpanMethods<byte> utf8, SpanMethods<char> chars)
    {
        _core = core;
        Utf8 = utf8;
        Chars = chars;
    }

    /// <summary>The generated constants. For Base64Gen's own packages only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IAlphabet Alphabet => _core.Alphabet;

    internal SpanMethods<byte> Utf8 { get; }

    internal SpanMethods<char> Chars { get; }

    /// <summary>The most characters that this many bytes encode to; exact except for <see cref="Packing.Number"/>.</summary>
    public int GetMaxEncodedLength(int bytesLength) =>
        _core.GetMaxEncodedLength(bytesLength);

    /// <summary>The most bytes that this many characters decode to.</summary>
    public int GetMaxDecodedLength(int encodedLength) =>
        _core.GetMaxDecodedLength(encodedLength);

    /// <summary>Encodes into a new string.</summary>
    public string EncodeToString(ReadOnlySpan<byte> source) =>
        _core.EncodeToString(source);

    /// <summary>Encodes into a new string.</summary>
    public string EncodeToString(byte[] source) =>
        _core.EncodeToString(source ?? throw new ArgumentNullException(nameof(source)));

    /// <summary>Encodes into a new array of chars.</summary>
    public char[] EncodeToChars(ReadOnlySpan<byte> source) =>
        Chars.Encode(source);

    /// <summary>Encodes to chars and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int EncodeToChars(ReadOnlySpan<byte> source, Span<char> destination) =>
        Chars.Encode(source, destination);

    /// <summary>Encodes as much as can be to chars, and says why it stopped. The next call resumes after what was consumed.</summary>
    public OperationStatus EncodeToChars(ReadOnlySpan<byte> source, Span<char> destination, out int bytesConsumed, out int charsWritten, bool isFinalBlock = true) =>
        Chars.Encode(source, destination, out bytesConsumed, out charsWritten, isFinalBlock);

    /// <summary>Encodes to chars, or returns false. Never throws.</summary>
    public bool TryEncodeToChars(ReadOnlySpan<byte> source, Span<char> destination, out int charsWritten) =>
        Chars.TryEncode(source, destination, out charsWritten);

    /// <summary>Decodes chars into a new array. Bad text is a <see cref="DecodeException"/>.</summary>
    public byte[] DecodeFromChars(ReadOnlySpan<char> source) =>
        Chars.Decode(source);

    /// <summary>Decodes chars and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int DecodeFromChars(ReadOnlySpan<char> source, Span<byte> destination) =>
        Chars.Decode(source, destination);

    /// <summary>Decodes as much text as can be, and says why it stopped. The next call resumes after what was consumed.</summary>
    public OperationStatus DecodeFromChars(ReadOnlySpan<char> source, Span<byte> destination, out int charsConsumed, out int bytesWritten, bool isFinalBlock = true) =>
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

    /// <summary>Encodes into a new array of UTF-8.</summary>
    public byte[] EncodeToUtf8(ReadOnlySpan<byte> source) =>
        Utf8.Encode(source);

    /// <summary>Encodes to UTF-8 and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int EncodeToUtf8(ReadOnlySpan<byte> source, Span<byte> destination) =>
        Utf8.Encode(source, destination);

    /// <summary>Encodes as much as can be to UTF-8, and says why it stopped. The next call resumes after what was consumed.</summary>
    public OperationStatus EncodeToUtf8(ReadOnlySpan<byte> source, Span<byte> destination, out int bytesConsumed, out int bytesWritten, bool isFinalBlock = true) =>
        Utf8.Encode(source, destination, out bytesConsumed, out bytesWritten, isFinalBlock);

    /// <summary>Encodes to UTF-8, or returns false. Never throws.</summary>
    public bool TryEncodeToUtf8(ReadOnlySpan<byte> source, Span<byte> destination, out int bytesWritten) =>
        Utf8.TryEncode(source, destination, out bytesWritten);

    /// <summary>Decodes UTF-8 into a new array. Bad text is a <see cref="DecodeException"/>.</summary>
    public byte[] DecodeFromUtf8(ReadOnlySpan<byte> source) =>
        Utf8.Decode(source);

    /// <summary>Decodes UTF-8 and returns the length. A short destination is an <see cref="ArgumentException"/>.</summary>
    public int DecodeFromUtf8(ReadOnlySpan<byte> source, Span<byte> destination) =>
        Utf8.Decode(source, destination);

    /// <summary>Decodes as much UTF-8 as can be, and says why it stopped. The next call resumes after what was consumed.</summary>
    public OperationStatus DecodeFromUtf8(ReadOnlySpan<byte> source, Span<byte> destination, out int bytesConsumed, out int bytesWritten, bool isFinalBlock = true) =>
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

    /// <summary>Decodes a string into a new array. Bad text is a <see cref="DecodeException"/>.</summary>
    public byte[] DecodeFromChars(string source) =>
        Chars.Decode((source ?? throw new ArgumentNullException(nameof(source))).AsSpan());

    /// <summary>Whether the text is valid; false for null.</summary>
    public bool IsValid(string? source) =>
        source is not null && Chars.IsValid(source.AsSpan(), out _);

    /// <summary>Encodes the data at the start of the buffer over itself. On failure the buffer is unchanged.</summary>
    public bool TryEncodeToUtf8InPlace(Span<byte> buffer, int dataLength, out int bytesWritten) =>
        _core.TryEncodeInPlace(buffer, dataLength, out bytesWritten);

    /// <summary>Decodes the buffer over itself and returns the length. On failure the buffer is unchanged.</summary>
    public int DecodeFromUtf8InPlace(Span<byte> buffer) =>
        _core.DecodeInPlace(buffer);
}
