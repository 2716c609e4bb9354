using System.CommandLine;
using System.Text;
using Base64Gen.Tool.IO;

namespace Base64Gen.Tool.Commands;

/// <summary>A command that reads a file, <c>--text</c> or standard input.</summary>
internal abstract class InputCommand : Command
{
    private readonly Argument<string?> _file = new("file")
    {
        Description = "The file to read. Without it, or with -, standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> _text = new("--text", "-t") { Description = "Read this text, as UTF-8, in place of a file." };

    protected InputCommand(string name, string description, Host host)
        : base(name, description)
    {
        Host = host;
        Add(_file);
        Add(_text);
        SetAction(Run);
    }

    /// <summary>Command lines for <c>--help</c>, the commonest first.</summary>
    public abstract string[] Examples { get; }

    protected Host Host { get; }

    protected abstract int Run(ParseResult parsed);

    protected string? TextOf(ParseResult parsed) => parsed.GetValue(_text);

    /// <summary>The file's path, or null if another source is to be read.</summary>
    protected string? FileOf(ParseResult parsed)
    {
        string? file = parsed.GetValue(_file);
        if (file is not null && TextOf(parsed) is not null)
            throw new UsageException("Give a file or --text, not both. A text with spaces needs quotes.");
        if (file == "")
            throw new UsageException("The file name is empty.");
        return file == "-" ? null : file;
    }

    protected Input OpenInput(ParseResult parsed)
    {
        if (FileOf(parsed) is { } file)
            return Input.OfFile(file, Host);
        return TextOf(parsed) is { } text ? Input.OfBytes(Encoding.UTF8.GetBytes(text)) : Input.OfStandardInput(Host);
    }
}
