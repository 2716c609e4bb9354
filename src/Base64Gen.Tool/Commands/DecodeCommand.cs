using System.CommandLine;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.Reading;
using Base64Gen.Tool.Terminal;

namespace Base64Gen.Tool.Commands;

internal sealed class DecodeCommand : InputCommand
{
    private readonly CodecOption _codec = new();
    private readonly OutputOption _output = new();
    private readonly BlockOption _block = new();

    public DecodeCommand(Host host)
        : base("decode", "Decode text to bytes. It may be wrapped, indented, quoted, UTF-16, PEM or a data: URI.", host)
    {
        Add(_codec);
        Add(_output);
        Add(_block);
    }

    protected override int Run(ParseResult parsed)
    {
        Preset preset = _codec.Of(parsed);
        using Input input = OpenInput(parsed);
        using Output output = _output.Open(parsed, Host, input);
        using EscapingStream? screen = output.IsTerminal ? new EscapingStream(output) : null;

        Layout layout = new PresetReader(preset, parsed.GetValue(_block), screen ?? (Stream)output).Layout;
        layout.ReadAll(input);
        screen?.Finish();
        output.Commit();

        foreach (string note in layout.Notes())
            Host.Tell(note);
        if (screen is { Escapes: > 0 })
            Host.Tell($"Shown as \\xNN: {Wording.Count(screen.Escapes, "byte")} of binary data or control characters. Use --output or a pipe for the exact bytes.");
        return ExitCode.Done;
    }
}
