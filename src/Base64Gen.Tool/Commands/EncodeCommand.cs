using System.CommandLine;
using System.Text;
using Base64Gen.Tool.IO;
using Base64Gen.Tool.NamedCodecs;
using FolkerKinzel.MimeTypes;

namespace Base64Gen.Tool.Commands;

internal sealed class EncodeCommand : InputCommand
{
    private readonly CodecOption _codec = new();
    private readonly AlphabetOption _alphabet = new();
    private readonly OutputOption _output = new();
    private readonly NumberOption _wrap = new(0, "--wrap", "-w");
    private readonly Option<bool> _noNewline = new("--no-newline", "-n");
    private readonly Option<string?> _prefix = new("--prefix") { HelpName = "text" };
    private readonly Option<bool> _dataUri = new("--data-uri");
    private readonly Option<string?> _mediaType = new("--media-type") { HelpName = "type" };

    public EncodeCommand(Host host)
        : base("encode", "Encode bytes as text.", host)
    {
        _wrap.Description = "Break lines after this many characters. [default: 0, one line]";
        _noNewline.Description = "Leave out the line end after the text.";
        _prefix.Description = "The prefix of a bech32 or bech32m text, such as npub, without the separator 1.";
        _dataUri.Description = "Write a data: URI, with the media type of the file's extension.";
        _mediaType.Description = "The media type for --data-uri, such as image/png.";
        foreach (Option option in (Option[])[_codec, _alphabet, _output, _wrap, _noNewline, _prefix, _dataUri, _mediaType])
            Add(option);
    }

    public override string[] Examples =>
    [
        "base64gen encode photo.jpg --output photo.txt",
        "base64gen encode --codec base64url --text hello",
        "base64gen encode --data-uri logo.png",
        "base64gen encode --codec bech32 --prefix npub key.bin",
        "base64gen encode --codec hex --alphabet cbdefghijklnrtuv --text hello",
    ];

    protected override int Run(ParseResult parsed)
    {
        NamedCodec codec = _codec.Of(parsed);
        OwnAlphabet? alphabet = _alphabet.Of(parsed, codec);
        string? prefix = parsed.GetValue(_prefix);
        codec.CheckPrefix(prefix);
        int width = parsed.GetValue(_wrap) ?? 0;
        if (codec.Preset == Preset.Base64Mime && parsed.GetValue(_wrap) is not null)
            throw new UsageException("base64mime has its own lines of 76. Use --wrap with --codec base64.");

        // The runtime has already replaced an argument's bytes that are not UTF-8.
        if (TextOf(parsed)?.EnumerateRunes().Contains(Rune.ReplacementChar) == true)
        {
            throw new BadInputException(
                "--text has bytes that are not UTF-8, or U+FFFD, which stands for them. Give them in a file or on standard input.");
        }

        string head = Head(parsed, codec, width);
        using Input input = OpenInput(parsed);
        using Output output = _output.Open(parsed, Host, input);
        bool isEmpty = input.Peek(1).IsEmpty && head.Length == 0 && codec is not CheckedCodec;
        output.Write(Encoding.ASCII.GetBytes(head));
        Stream lines = width > 0 ? new WrappingStream(output, width) : output;
        string? note = codec.Encode(input, alphabet is null ? lines : new TranslatingStream(lines, alphabet), prefix);
        if (!isEmpty && !parsed.GetValue(_noNewline))
            output.Write(codec.Preset == Preset.Base64Mime ? "\r\n"u8 : "\n"u8);
        output.Commit();
        if (note is not null)
            Host.Tell(note);
        return ExitCode.Done;
    }

    private static string MediaTypeOf(string? file)
    {
        string extension = Path.GetExtension(file ?? "").ToLowerInvariant();
        string mediaType = extension.Length > 1 ? MimeString.FromFileName(extension) : MimeString.OctetStream;

        // The table gives this type for whatever it does not know.
        if (mediaType != MimeString.OctetStream || extension == ".bin")
            return mediaType;
        throw new UsageException($"The media type of {file ?? "standard input"} is not known. "
            + $"Give it with --media-type, such as --media-type {MimeString.OctetStream}.");
    }

    /// <summary>What stands before the encoded text.</summary>
    private string Head(ParseResult parsed, NamedCodec codec, int width)
    {
        string? mediaType = parsed.GetValue(_mediaType);
        bool isDataUri = parsed.GetValue(_dataUri);
        if (!isDataUri && mediaType is not null)
            throw new UsageException("--media-type needs --data-uri.");
        if (!isDataUri)
            return "";
        if (codec.Preset != Preset.Base64 || width > 0 || parsed.GetValue(_alphabet) is not null)
            throw new UsageException("A data: URI holds base64 on one line. Leave out --codec, --alphabet and --wrap.");

        mediaType ??= TextOf(parsed) is null ? MediaTypeOf(FileOf(parsed)) : "text/plain;charset=utf-8";
        try
        {
            return DataUri.Create(mediaType, []);
        }
        catch (ArgumentException refusal)
        {
            throw new UsageException(refusal.Message.Replace($" (Parameter '{refusal.ParamName}')", ""));
        }
    }
}
