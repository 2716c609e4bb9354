using System.Diagnostics.CodeAnalysis;
using Base64Gen.Errors;

namespace Base64Gen;

// The twins of the members that read chars. Without them null would become an empty span, which is a valid text.
public sealed partial class Codec
{
    /// <inheritdoc cref="DecodeFromChars(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public byte[] DecodeFromChars(string source) =>
        Chars.Decode(Require.Text(source, nameof(source)));

    /// <inheritdoc cref="DecodeFromChars(ReadOnlySpan{char}, Span{byte})"/>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public int DecodeFromChars(string source, Span<byte> destination) =>
        Chars.Decode(Require.Text(source, nameof(source)), destination);

    /// <inheritdoc cref="DecodeFromChars(ReadOnlySpan{char}, Span{byte}, out int, out int, bool)"/>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public OperationStatus DecodeFromChars(
        string source, Span<byte> destination, out int charsConsumed, out int bytesWritten, bool isFinalBlock = true) =>
        Chars.Decode(Require.Text(source, nameof(source)), destination, out charsConsumed, out bytesWritten, isFinalBlock);

    /// <summary>Decodes a string. Returns false if it is null or not valid, or does not fit. Never throws.</summary>
    public bool TryDecodeFromChars([NotNullWhen(true)] string? source, Span<byte> destination, out int bytesWritten)
    {
        bytesWritten = 0;
        return source is not null && Chars.TryDecode(source.AsSpan(), destination, out bytesWritten);
    }

    /// <summary>Whether the text is valid; false for null.</summary>
    public bool IsValid([NotNullWhen(true)] string? source) =>
        IsValid(source, out _);

    /// <summary>Whether the text is valid, and its decoded length if so; false for null.</summary>
    public bool IsValid([NotNullWhen(true)] string? source, out int decodedLength)
    {
        decodedLength = 0;
        return source is not null && Chars.IsValid(source.AsSpan(), out decodedLength);
    }

    /// <inheritdoc cref="Validate(ReadOnlySpan{char})"/>
    /// <exception cref="ArgumentNullException"><paramref name="source"/> is null.</exception>
    public DecodeError Validate(string source) =>
        Chars.Validate(Require.Text(source, nameof(source)));
}
