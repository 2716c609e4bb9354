using System.CommandLine;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.NamedCodecs;
using Base64Gen.Tool.Reading;
using Base64Gen.Tool.Terminal;

namespace Base64Gen.Tool.Commands;

internal sealed class DecodeCommand : InputCommand
{
    /// <summary>A text shorter than this is kept, so that after a fault another codec can be tried before it is advised.</summary>
    private const int KeptBytes = 1024 * 1024;

    private readonly CodecOption _codec = new();
    private readonly AlphabetOption _alphabet = new();
    private readonly OutputOption _output = new();
    private readonly BlockOption _block = new();

    public DecodeCommand(Host host)
        : base("decode", "Decode text to bytes. It may be wrapped, indented, quoted, UTF-16, PEM or a data: URI.", host)
    {
        Add(_codec);
        Add(_alphabet);
        Add(_output);
        Add(_block);
    }

    public override string[] Examples =>
    [
        "base64gen decode --text aGVsbG8=",
        "base64gen decode --codec hex --text DE:AD:BE:EF --output bytes.bin",
        "base64gen decode chain.pem --block 2 --output issuer.der",
    ];

    protected override int Run(ParseResult parsed)
    {
        NamedCodec codec = _codec.Of(parsed);
        OwnAlphabet? alphabet = _alphabet.Of(parsed, codec);
        int? block = parsed.GetValue(_block);
        using Input input = OpenInput(parsed);
        using Output output = _output.Open(parsed, Host, input);
        using EscapingStream? screen = output.IsTerminal ? new EscapingStream(output) : null;

        ReadOnlyMemory<byte> start = input.Peek(KeptBytes);
        var reader = new CodecReader(codec, block, screen ?? (Stream)output, alphabet);
        try
        {
            foreach (ReadOnlyMemory<byte> chunk in new TextChunks(input).Read())
                reader.Read(chunk.Span);
            reader.Finish();
        }
        catch (BadInputException fault) when (alphabet is null)
        {
            throw new BadInputException(Explain(fault, start, block));
        }

        screen?.Finish();
        output.Commit();
        foreach (string note in reader.Notes())
            Host.Tell(note);
        if (screen is { Escapes: > 0 })
        {
            Host.Tell($"Shown as \\xNN: {Wording.Count(screen.Escapes, "byte")} of binary data or control characters. "
                + "Use --output or a pipe for the exact bytes.");
        }

        return ExitCode.Done;
    }

    /// <summary>Reads the text again with the formats and the presets that may serve, before any of them is advised.</summary>
    private static string Explain(BadInputException fault, ReadOnlyMemory<byte> start, int? block)
    {
        if (start.Length == KeptBytes)
            return fault.Message + (fault.Advice is null ? "" : " 'base64gen validate' lists the codecs that read the whole text.");

        using Input again = Input.OfBytes(start.ToArray());
        IEnumerable<NamedCodec> codecs = NamedCodec.Formats.Concat(fault.Advice?.Presets.Select(NamedCodec.Of) ?? []);
        return new Survey(codecs.Select(codec => new CodecReader(codec, block, Stream.Null)), new TextChunks(again)).Explain(fault);
    }
}
