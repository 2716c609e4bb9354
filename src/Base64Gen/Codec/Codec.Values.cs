using System.Diagnostics.CodeAnalysis;
using System.Text;
using Base64Gen.Errors;

namespace Base64Gen;

public sealed partial class Codec
{
    /// <summary>Converts a string to bytes, as UTF-8 by default, and encodes them.</summary>
    /// <exception cref="ArgumentException">The text is null, or has a character that the encoding cannot hold.</exception>
    public string EncodeText(string text, Encoding? encoding = null) =>
        _methods.EncodeText(text, encoding);

    /// <summary>Decodes to bytes and converts them to a string, as UTF-8 by default.</summary>
    /// <exception cref="DecodeException">The text is bad.</exception>
    /// <exception cref="FormatException">The decoded bytes are not text.</exception>
    public string DecodeText(ReadOnlySpan<char> source, Encoding? encoding = null) =>
        _methods.DecodeText(source, encoding);

    /// <inheritdoc cref="DecodeText(ReadOnlySpan{char}, Encoding)"/>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public string DecodeText(string source, Encoding? encoding = null) =>
        _methods.DecodeText(Require.Text(source, nameof(source)), encoding);

    /// <summary>
    /// Encodes a Guid's 16 bytes in the order of its usual text, or of <c>ToByteArray()</c> if <c>bigEndian</c> is false.
    /// </summary>
    public string EncodeGuid(Guid value, bool bigEndian = true) =>
        _methods.EncodeGuid(value, bigEndian);

    /// <summary>Encodes a Guid, or returns false. Never throws.</summary>
    public bool TryEncodeGuid(Guid value, Span<char> destination, out int charsWritten, bool bigEndian = true) =>
        _methods.TryEncodeGuid(value, destination, out charsWritten, bigEndian);

    /// <summary>
    /// Decodes a Guid's 16 bytes in the order of its usual text, or of <c>ToByteArray()</c> if <c>bigEndian</c> is false.
    /// </summary>
    /// <exception cref="DecodeException">The text is bad, or does not decode to 16 bytes.</exception>
    public Guid DecodeGuid(ReadOnlySpan<char> source, bool bigEndian = true) =>
        _methods.DecodeGuid(source, bigEndian);

    /// <inheritdoc cref="DecodeGuid(ReadOnlySpan{char}, bool)"/>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public Guid DecodeGuid(string source, bool bigEndian = true) =>
        _methods.DecodeGuid(Require.Text(source, nameof(source)), bigEndian);

    /// <summary>Decodes a Guid, or returns false. Never throws.</summary>
    public bool TryDecodeGuid(ReadOnlySpan<char> source, out Guid value, bool bigEndian = true) =>
        _methods.TryDecodeGuid(source, out value, bigEndian);

    /// <summary>Decodes a Guid. Returns false if the text is null or not valid. Never throws.</summary>
    public bool TryDecodeGuid([NotNullWhen(true)] string? source, out Guid value, bool bigEndian = true)
    {
        value = default;
        return source is not null && _methods.TryDecodeGuid(source.AsSpan(), out value, bigEndian);
    }

    /// <summary>Writes a number as positional digits, without leading zeros.</summary>
    public string EncodeUInt64(ulong value) =>
        _methods.EncodeUInt64(value);

    /// <summary>Writes a number as positional digits, or returns false. Never throws.</summary>
    public bool TryEncodeUInt64(ulong value, Span<char> destination, out int charsWritten) =>
        _methods.TryEncodeUInt64(value, destination, out charsWritten);

    /// <summary>Reads positional digits.</summary>
    /// <exception cref="DecodeException">The text is bad or empty, has a leading zero, or is too large a number.</exception>
    public ulong DecodeUInt64(ReadOnlySpan<char> source) =>
        _methods.DecodeUInt64(source);

    /// <inheritdoc cref="DecodeUInt64(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public ulong DecodeUInt64(string source) =>
        _methods.DecodeUInt64(Require.Text(source, nameof(source)));

    /// <summary>Reads positional digits, or returns false. Never throws.</summary>
    public bool TryDecodeUInt64(ReadOnlySpan<char> source, out ulong value) =>
        _methods.TryDecodeUInt64(source, out value);

    /// <summary>Reads positional digits. Returns false if the text is null or not valid. Never throws.</summary>
    public bool TryDecodeUInt64([NotNullWhen(true)] string? source, out ulong value)
    {
        value = 0;
        return source is not null && _methods.TryDecodeUInt64(source.AsSpan(), out value);
    }
}
