using System.CommandLine;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.NamedCodecs;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.Commands;

internal sealed class ValidateCommand : InputCommand
{
    private readonly CodecOption _codec = new();
    private readonly AlphabetOption _alphabet = new();
    private readonly BlockOption _block = new();

    public ValidateCommand(Host host)
        : base("validate", "Show the first fault in a text, and which codecs would accept it.", host)
    {
        Add(_codec);
        Add(_alphabet);
        Add(_block);
    }

    public override string[] Examples => ["base64gen validate suspect.txt", "base64gen validate --codec base58 --text 2NEpo7TZ"];

    protected override int Run(ParseResult parsed)
    {
        NamedCodec codec = _codec.Of(parsed);
        OwnAlphabet? alphabet = _alphabet.Of(parsed, codec);
        int? block = parsed.GetValue(_block);
        var chosen = new CodecReader(codec, block, Stream.Null, alphabet);

        // No preset has the symbols of --alphabet, so no other codec is tried when that option is given.
        IReadOnlyList<NamedCodec> codecs = alphabet is null ? NamedCodec.All : [codec];
        using Input input = OpenInput(parsed);
        var text = new TextChunks(input);
        IEnumerable<CodecReader> readers = codecs.Select(each => each == codec ? chosen : new CodecReader(each, block, Stream.Null));
        var survey = new Survey(readers, text);

        BadInputException? fault = survey.FaultOf(chosen);
        string name = codec.Name + (alphabet is null ? "" : " in the given alphabet");
        List<string> lines = fault is null
            ? [$"Valid {name} for {Wording.Count(chosen.DecodedLength, "byte")}{Proviso(chosen, text)}.", .. chosen.Notes()]
            : [$"Not valid {name}: {survey.Explain(fault)}"];
        NamedCodec[] fitting = [.. survey.Fitting(codec)];
        if (!IsBase85(codec) && fitting.Length > 0 && fitting.All(IsBase85))
            lines.Add("Only Base85 presets accept it. Nearly all printable characters are their symbols, so that may be chance.");
        if (alphabet is null)
            lines.Add(Listing(fitting, isValid: fault is null));

        Host.Print(string.Join('\n', lines) + "\n");
        return fault is null ? ExitCode.Done : ExitCode.BadInput;
    }

    private static bool IsBase85(NamedCodec codec) => codec.Preset is Preset.Base85 or Preset.Z85;

    private static string Listing(NamedCodec[] fitting, bool isValid)
    {
        if (fitting.Length > 0)
            return $"Accepted by: {NamedCodec.List(fitting)}.";
        return isValid ? "No preset reads all of it as data of one alphabet." : "No preset accepts it.";
    }

    /// <summary>What a program would have to do to the text before its codec accepts it.</summary>
    private static string Proviso(CodecReader reader, TextChunks text)
    {
        List<string> steps = [];
        if (text.WideEncoding is { } encoding)
            steps.Add($"it is converted from {encoding.WebName[..6].ToUpperInvariant()}");
        if (text.IsWindows1252)
            steps.Add("it is converted from Windows-1252");
        if (text.HasEndOfFile)
            steps.Add("its last Ctrl-Z is removed");
        if (reader.HasByteOrderMark)
            steps.Add("its byte-order mark is removed");
        if (reader.HasTidied)
            steps.Add("its layout (line breaks, indentation, quotes, separators, armour, fence or prefix) is removed");
        return steps.Count == 0 ? "" : ", once " + string.Join(" and ", steps);
    }
}
