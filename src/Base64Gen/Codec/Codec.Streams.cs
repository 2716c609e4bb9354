using Base64Gen.Errors;
using Base64Gen.Streaming;
using Base64Gen.Streaming.Inner;

namespace Base64Gen;

public sealed partial class Codec
{
    /// <summary>A stream that encodes the bytes written to it, in constant memory. Dispose it to finish the text.</summary>
    /// <remarks>
    /// <c>Flush</c> does not finish the text, and neither does <c>FlushFinalBlock</c> on a <c>CryptoStream</c> that wraps this
    /// stream.
    /// </remarks>
    /// <param name="output">Receives the text as UTF-8.</param>
    /// <param name="leaveOpen">Whether <paramref name="output"/> stays open afterwards.</param>
    public Stream CreateEncodingStream(Stream output, bool leaveOpen = false) =>
        new WritingStream<byte>(new IncrementalEncoder<byte>(_methods, Utf8), SinkOf(output), leaveOpen);

    /// <summary>A stream that encodes the bytes written to it, in constant memory. Dispose it to finish the text.</summary>
    /// <remarks>
    /// <c>Flush</c> does not finish the text, and neither does <c>FlushFinalBlock</c> on a <c>CryptoStream</c> that wraps this
    /// stream.
    /// </remarks>
    /// <param name="output">Receives the text.</param>
    /// <param name="leaveOpen">Whether <paramref name="output"/> stays open afterwards.</param>
    public Stream CreateEncodingStream(TextWriter output, bool leaveOpen = false)
    {
        var sink = new TextWriterSink(Require.NotNull(output, nameof(output)));
        return new WritingStream<char>(new IncrementalEncoder<char>(_methods, Chars), sink, leaveOpen);
    }

    /// <summary>A stream that reads bytes from another stream and gives their text as UTF-8, in constant memory.</summary>
    /// <param name="input">Gives the bytes.</param>
    /// <param name="leaveOpen">Whether <paramref name="input"/> stays open afterwards.</param>
    public Stream CreateEncodingReadStream(Stream input, bool leaveOpen = false) =>
        new ReadingStream<byte>(new IncrementalEncoder<byte>(_methods, Utf8), SourceOf(input), leaveOpen);

    /// <summary>A stream of the bytes that a text decodes to, in constant memory.</summary>
    /// <remarks>A read that reaches bad text throws a <see cref="DecodeException"/>.</remarks>
    /// <param name="input">Gives the text as UTF-8.</param>
    /// <param name="leaveOpen">Whether <paramref name="input"/> stays open afterwards.</param>
    public Stream CreateDecodingStream(Stream input, bool leaveOpen = false) =>
        new ReadingStream<byte>(new IncrementalDecoder<byte>(_methods, Utf8), SourceOf(input), leaveOpen);

    /// <summary>A stream of the bytes that a text decodes to, in constant memory.</summary>
    /// <remarks>A read that reaches bad text throws a <see cref="DecodeException"/>.</remarks>
    /// <param name="input">Gives the text.</param>
    /// <param name="leaveOpen">Whether <paramref name="input"/> stays open afterwards.</param>
    public Stream CreateDecodingStream(TextReader input, bool leaveOpen = false)
    {
        var source = new TextReaderSource(Require.NotNull(input, nameof(input)));
        return new ReadingStream<char>(new IncrementalDecoder<char>(_methods, Chars), source, leaveOpen);
    }

    /// <summary>A stream that decodes the UTF-8 text written to it, in constant memory. Dispose it to finish.</summary>
    /// <remarks>Bad text is a <see cref="DecodeException"/> from a write, or at the latest from disposing.</remarks>
    /// <param name="output">Receives the bytes.</param>
    /// <param name="leaveOpen">Whether <paramref name="output"/> stays open afterwards.</param>
    public Stream CreateDecodingWriteStream(Stream output, bool leaveOpen = false) =>
        new WritingStream<byte>(new IncrementalDecoder<byte>(_methods, Utf8), SinkOf(output), leaveOpen);

    private static StreamSink SinkOf(Stream output)
    {
        if (!Require.NotNull(output, nameof(output)).CanWrite)
            throw new ArgumentException("The stream cannot be written to.", nameof(output));
        return new StreamSink(output);
    }

    private static StreamSource SourceOf(Stream input)
    {
        if (!Require.NotNull(input, nameof(input)).CanRead)
            throw new ArgumentException("The stream cannot be read.", nameof(input));
        return new StreamSource(input);
    }
}
