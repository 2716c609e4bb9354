using System.CommandLine;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.Commands;

internal sealed class ValidateCommand : InputCommand
{
    private readonly CodecOption _codec = new();
    private readonly AlphabetOption _alphabet = new();
    private readonly BlockOption _block = new();

    public ValidateCommand(Host host)
        : base("validate", "Show the first fault in a text, and which presets would accept it.", host)
    {
        Add(_codec);
        Add(_alphabet);
        Add(_block);
    }

    public override string[] Examples => ["base64gen validate suspect.txt", "base64gen validate --codec base58 --text 2NEpo7TZ"];

    protected override int Run(ParseResult parsed)
    {
        Preset preset = _codec.Of(parsed);
        OwnAlphabet? alphabet = _alphabet.Of(parsed, preset);
        int? block = parsed.GetValue(_block);
        var chosen = new PresetReader(preset, block, Stream.Null, alphabet);

        // No preset has the user's symbols, so with those none is tried.
        Preset[] presets = alphabet is null ? Enum.GetValues<Preset>() : [preset];
        using Input input = OpenInput(parsed);
        var text = new TextChunks(input);
        IEnumerable<PresetReader> readers = presets.Select(each => each == preset ? chosen : new PresetReader(each, block, Stream.Null));
        var survey = new Survey(readers, text);

        BadInputException? fault = survey.FaultOf(chosen);
        string name = PresetNames.Of(preset) + (alphabet is null ? "" : " in the given alphabet");
        List<string> lines = fault is null
            ? [$"Valid {name} for {Wording.Count(chosen.DecodedLength, "byte")}{Proviso(chosen, text)}.", .. chosen.Notes()]
            : [$"Not valid {name}: {fault.Message}{fault.Advice?.Among(survey.Fitting)}"];
        if (!IsBase85(preset) && survey.Fitting.Any() && survey.Fitting.All(IsBase85))
            lines.Add("Only Base85 presets accept it. Nearly all printable characters are their symbols, so that may be chance.");
        if (alphabet is null)
            lines.Add(Listing([.. survey.Fitting], isValid: fault is null));

        Host.Print(string.Join('\n', lines) + "\n");
        return fault is null ? ExitCode.Done : ExitCode.BadInput;
    }

    private static bool IsBase85(Preset preset) => preset is Preset.Base85 or Preset.Z85;

    private static string Listing(Preset[] fitting, bool isValid)
    {
        if (fitting.Length > 0)
            return $"Accepted by: {PresetNames.List(fitting)}.";
        return isValid ? "No preset reads all of it as data of one alphabet." : "No preset accepts it.";
    }

    /// <summary>What a program would have to do to the text before its codec accepts it.</summary>
    private static string Proviso(PresetReader reader, TextChunks text)
    {
        List<string> steps = [];
        if (text.WideEncoding is { } encoding)
            steps.Add($"it is converted from {encoding.WebName[..6].ToUpperInvariant()}");
        if (reader.HasByteOrderMark)
            steps.Add("its byte-order mark is removed");
        if (reader.HasTidied)
            steps.Add("its layout (line breaks, indentation, quotes, separators, armour or prefix) is removed");
        return steps.Count == 0 ? "" : ", once " + string.Join(" and ", steps);
    }
}
