using Base64Gen.Streaming;
using Base64Gen.Streaming.Inner;

namespace Base64Gen;

public sealed partial class Codec
{
    /// <summary>A stream that encodes the bytes written to it, in constant memory. Dispose it to finish the text.</summary>
    /// <param name="output">Receives the text as UTF-8.</param>
    /// <param name="leaveOpen">Whether <paramref name="output"/> stays open afterwards.</param>
    public Stream CreateEncodingStream(Stream output, bool leaveOpen = false)
    {
        if (!(output ?? throw new ArgumentNullException(nameof(output))).CanWrite)
            throw new ArgumentException("The stream cannot be written to.", nameof(output));
        return new EncodingStream<byte>(new IncrementalEncoder<byte>(this, Utf8), new StreamSink(output), leaveOpen);
    }

    /// <summary>A stream that encodes the bytes written to it, in constant memory. Dispose it to finish the text.</summary>
    /// <param name="output">Receives the text.</param>
    /// <param name="leaveOpen">Whether <paramref name="output"/> stays open afterwards.</param>
    public Stream CreateEncodingStream(TextWriter output, bool leaveOpen = false)
    {
        var sink = new TextWriterSink(output ?? throw new ArgumentNullException(nameof(output)));
        return new EncodingStream<char>(new IncrementalEncoder<char>(this, Chars), sink, leaveOpen);
    }

    /// <summary>A stream of the bytes that a text decodes to, in constant memory. Reading up to a fault throws a <see cref="DecodeException"/>.</summary>
    /// <param name="input">Gives the text as UTF-8.</param>
    /// <param name="leaveOpen">Whether <paramref name="input"/> stays open afterwards.</param>
    public Stream CreateDecodingStream(Stream input, bool leaveOpen = false)
    {
        if (!(input ?? throw new ArgumentNullException(nameof(input))).CanRead)
            throw new ArgumentException("The stream cannot be read.", nameof(input));
        return new DecodingStream<byte>(new IncrementalDecoder<byte>(this, Utf8), new StreamSource(input), leaveOpen);
    }

    /// <summary>A stream of the bytes that a text decodes to, in constant memory. Reading up to a fault throws a <see cref="DecodeException"/>.</summary>
    /// <param name="input">Gives the text.</param>
    /// <param name="leaveOpen">Whether <paramref name="input"/> stays open afterwards.</param>
    public Stream CreateDecodingStream(TextReader input, bool leaveOpen = false)
    {
        var source = new TextReaderSource(input ?? throw new ArgumentNullException(nameof(input)));
        return new DecodingStream<char>(new IncrementalDecoder<char>(this, Chars), source, leaveOpen);
    }

    /// <summary>Encodes to UTF-8 a piece at a time, and returns the length of the text.</summary>
    public long EncodeToUtf8(ReadOnlySpan<byte> source, IBufferWriter<byte> destination) =>
        BufferWriting.Encode(this, source, destination ?? throw new ArgumentNullException(nameof(destination)));

    /// <summary>Encodes all segments as one input, and returns the length of the text.</summary>
    public long EncodeToUtf8(in ReadOnlySequence<byte> source, IBufferWriter<byte> destination) =>
        BufferWriting.Encode(this, source, destination ?? throw new ArgumentNullException(nameof(destination)));

    /// <summary>Decodes UTF-8 a piece at a time, and returns the bytes written.</summary>
    /// <exception cref="DecodeException">The text is bad. The bytes before the fault have been written.</exception>
    public long DecodeFromUtf8(ReadOnlySpan<byte> source, IBufferWriter<byte> destination) =>
        BufferWriting.Decode(this, source, destination ?? throw new ArgumentNullException(nameof(destination)));

    /// <summary>Decodes all segments as one text, and returns the bytes written.</summary>
    /// <exception cref="DecodeException">The text is bad. The bytes before the fault have been written.</exception>
    public long DecodeFromUtf8(in ReadOnlySequence<byte> source, IBufferWriter<byte> destination) =>
        BufferWriting.Decode(this, source, destination ?? throw new ArgumentNullException(nameof(destination)));
}
