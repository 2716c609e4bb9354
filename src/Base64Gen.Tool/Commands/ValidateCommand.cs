using System.CommandLine;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.Commands;

internal sealed class ValidateCommand : InputCommand
{
    private readonly CodecOption _codec = new();
    private readonly BlockOption _block = new();

    public ValidateCommand(Host host)
        : base("validate", "Show the first fault in a text, and which presets would accept it.", host)
    {
        Add(_codec);
        Add(_block);
    }

    protected override int Run(ParseResult parsed)
    {
        Preset preset = _codec.Of(parsed);
        List<PresetReader> accepting = [.. Enum.GetValues<Preset>().Select(each => new PresetReader(each, parsed.GetValue(_block), Stream.Null))];
        PresetReader chosen = accepting.Single(reader => reader.Preset == preset);
        string? fault = null;

        // A pipe can be read only once, so all presets read it side by side, and each drops out at its first fault.
        using (Input input = OpenInput(parsed))
        {
            foreach (ReadOnlyMemory<byte> chunk in TextChunks.Of(input))
            {
                accepting.RemoveAll(reader => Fails(reader, layout => layout.Read(chunk.Span)));
                if (accepting.Count == 0)
                    break;
            }
        }

        accepting.RemoveAll(reader => Fails(reader, layout => layout.Finish()));
        IEnumerable<string> verdict = fault is null ? Approval(chosen) : [$"Not valid {PresetNames.Of(preset)}: {fault}"];
        string presets = accepting.Count == 0 ? "No preset accepts it." : $"Accepted by: {PresetNames.List(accepting.Select(reader => reader.Preset))}.";
        Host.Print(string.Join('\n', [.. verdict, presets, ""]));
        return fault is null ? ExitCode.Done : ExitCode.BadInput;

        bool Fails(PresetReader reader, Action<Layout> step)
        {
            try
            {
                step(reader.Layout);
                return false;
            }
            catch (BadInputException bad)
            {
                fault = reader == chosen ? bad.Message : fault;
                return true;
            }
        }
    }

    private static IEnumerable<string> Approval(PresetReader reader)
    {
        string proviso = reader.Layout.HasTidied ? ", once its layout (line breaks, indentation, quotes, armour or prefix) is removed" : "";
        return [$"Valid {PresetNames.Of(reader.Preset)} for {Wording.Count(reader.DecodedLength, "byte")}{proviso}.", .. reader.Layout.Notes()];
    }
}
