using Base64Gen.Errors;
using Base64Gen.Streaming;

namespace Base64Gen;

public sealed partial class Codec
{
    /// <summary>Encodes a whole input to UTF-8, ending included, and returns the length of the text.</summary>
    /// <remarks>Each call writes a text of its own. For input in parts, use the overload with <c>isFinalBlock</c>.</remarks>
    public long EncodeToUtf8(ReadOnlySpan<byte> source, IBufferWriter<byte> destination) =>
        WritingTo(destination).Encode(source, isFinal: true, out _);

    /// <summary>Encodes all segments as one whole input, ending included, and returns the length of the text.</summary>
    /// <remarks>Each call writes a text of its own. For a pipe's reads, use the overload with <c>isFinalBlock</c>.</remarks>
    public long EncodeToUtf8(in ReadOnlySequence<byte> source, IBufferWriter<byte> destination) =>
        WritingTo(destination).Encode(source, isFinal: true, out _);

    /// <summary>Encodes one read of a <c>PipeReader</c> loop, and returns the length written.</summary>
    /// <param name="source">What the last call left, then the new bytes.</param>
    /// <param name="destination">Receives the text as UTF-8.</param>
    /// <param name="consumed">The start of the input that was held back. Call <c>AdvanceTo(consumed, source.End)</c>.</param>
    /// <param name="isFinalBlock">Whether the input ends here. If so, all is consumed and the ending is written.</param>
    public long EncodeToUtf8(
        in ReadOnlySequence<byte> source, IBufferWriter<byte> destination, out SequencePosition consumed, bool isFinalBlock)
    {
        long written = WritingTo(destination).Encode(source, isFinalBlock, out long read);
        consumed = PositionIn(source, read);
        return written;
    }

    /// <summary>Decodes a whole UTF-8 text, and returns the bytes written.</summary>
    /// <remarks>Each call reads a text of its own. For text in parts, use the overload with <c>isFinalBlock</c>.</remarks>
    /// <exception cref="DecodeException">The text is bad. The bytes before the fault have been written.</exception>
    public long DecodeFromUtf8(ReadOnlySpan<byte> source, IBufferWriter<byte> destination) =>
        WritingTo(destination).Decode(source, isFinal: true, out _);

    /// <summary>Decodes all segments as one whole text, and returns the bytes written.</summary>
    /// <remarks>Each call reads a text of its own. For a pipe's reads, use the overload with <c>isFinalBlock</c>.</remarks>
    /// <exception cref="DecodeException">The text is bad. The bytes before the fault have been written.</exception>
    public long DecodeFromUtf8(in ReadOnlySequence<byte> source, IBufferWriter<byte> destination) =>
        WritingTo(destination).Decode(source, isFinal: true, out _);

    /// <summary>Decodes one read of a <c>PipeReader</c> loop, and returns the bytes written.</summary>
    /// <param name="source">What the last call left, then the new text, as UTF-8.</param>
    /// <param name="destination">Receives the bytes.</param>
    /// <param name="consumed">The start of the text that was held back. Call <c>AdvanceTo(consumed, source.End)</c>.</param>
    /// <param name="isFinalBlock">Whether the text ends here. If so, all is consumed and the ending is checked.</param>
    /// <exception cref="DecodeException">
    /// The text is bad. The bytes before the fault have been written.
    /// The position counts from the start of <paramref name="source"/>, not of the pipe.
    /// </exception>
    public long DecodeFromUtf8(
        in ReadOnlySequence<byte> source, IBufferWriter<byte> destination, out SequencePosition consumed, bool isFinalBlock)
    {
        long written = WritingTo(destination).Decode(source, isFinalBlock, out long read);
        consumed = PositionIn(source, read);
        return written;
    }

    /// <summary>
    /// With empty segments, several positions share one offset. Callers compare with <c>End</c>, so that one is preferred.
    /// </summary>
    private static SequencePosition PositionIn(in ReadOnlySequence<byte> source, long offset) =>
        offset == source.Length ? source.End : source.GetPosition(offset);

    private BufferWriting WritingTo(IBufferWriter<byte> destination) =>
        new(_methods, Utf8, Require.NotNull(destination, nameof(destination)));
}
