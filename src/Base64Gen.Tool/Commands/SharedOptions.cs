using System.CommandLine;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.NamedCodecs;

namespace Base64Gen.Tool.Commands;

internal sealed class CodecOption : Option<string?>
{
    public CodecOption()
        : base("--codec", "-c")
    {
        HelpName = "name";
        Description = $"In any letter case: {NamedCodec.List(NamedCodec.All)}. [default: base64]";
    }

    public NamedCodec Of(ParseResult parsed) => parsed.GetValue(this) is { } name ? NamedCodec.Find(name) : NamedCodec.Of(Preset.Base64);
}

internal sealed class AlphabetOption : Option<string?>
{
    public AlphabetOption()
        : base("--alphabet")
    {
        HelpName = "symbols";
        Description = "Replace the codec's symbols with as many of your own, in order of value.";
    }

    public OwnAlphabet? Of(ParseResult parsed, NamedCodec codec)
    {
        if (parsed.GetValue(this) is not { } symbols)
            return null;
        if (codec.Preset is not { } preset)
            throw new UsageException($"--alphabet cannot be used with {codec.Name}, whose symbols are fixed.");
        return new OwnAlphabet(symbols, preset);
    }
}

internal sealed class OutputOption : Option<string?>
{
    public OutputOption()
        : base("--output", "-o")
    {
        HelpName = "file";
        Description = "Write to this file, which changes only if all goes well.";
    }

    public Output Open(ParseResult parsed, Host host, Input input)
    {
        string? path = parsed.GetValue(this);
        if (path == "")
            throw new UsageException("The name after --output is empty.");

        Output output = Output.Open(path, host);
        if (output.IsTerminal)
            input.HideProgress();
        return output;
    }
}

/// <summary>An option that takes a whole number with a lower limit.</summary>
internal class NumberOption : Option<int?>
{
    public NumberOption(int least, string name, params string[] aliases)
        : base(name, aliases)
    {
        HelpName = "n";
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, out int number) || number < least)
                result.AddError($"{name} takes a whole number from {least} up, not '{result.Tokens[0].Value}'.");
            return number;
        };
    }
}

internal sealed class BlockOption : NumberOption
{
    public BlockOption()
        : base(1, "--block") => Description = "Of several PEM blocks, read this one, counted from 1.";
}
