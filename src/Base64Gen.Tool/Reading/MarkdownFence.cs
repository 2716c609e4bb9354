using System.Text;
using System.Text.RegularExpressions;
using Base64Gen.Tool.NamedCodecs;

namespace Base64Gen.Tool.Reading;

/// <summary>Follows the fences of the one Markdown code block that a text may stand in.</summary>
internal sealed partial class MarkdownFence
{
    private const int FewestMarks = 3;

    /// <summary>A codec's name may follow the opening fence too. Any other word could be the start of the data.</summary>
    private static readonly string[] Languages =
    [
        "text", "txt", "plain", "plaintext", "none", "raw", "output",
        "console", "sh", "bash", "shell", "json", "b64", "hex", "jwt", "pem",
    ];

    private readonly byte _mark;

    /// <summary>If the mark is one of the codec's symbols, only the first and the last line can be fences.</summary>
    private readonly bool _isSymbol;

    private Place? _opened;
    private bool _isClosed;

    private MarkdownFence(byte mark, bool isSymbol)
    {
        _mark = mark;
        _isSymbol = isSymbol;
    }

    /// <summary>The fence, if the first chunk of a text has a line that starts with one.</summary>
    public static MarkdownFence? Find(ReadOnlySpan<byte> start, Dialect dialect)
    {
        if (start.IndexOf("```"u8) < 0 && start.IndexOf("~~~"u8) < 0)
            return null;

        string text = Encoding.UTF8.GetString(start);
        if (FenceAtLineStart().Match(text) is not { Success: true } fence)
            return null;

        char mark = fence.Value[^1];
        bool isSymbol = dialect.Has(mark);
        return !isSymbol || WholeBlock().IsMatch(text) ? new MarkdownFence((byte)mark, isSymbol) : null;
    }

    /// <summary>The length of the fence that starts here, with its language name, or 0.</summary>
    public int Take(ReadOnlySpan<byte> text, Place place)
    {
        int marks = text.IndexOfAnyExcept(_mark) is >= 0 and int other ? other : text.Length;
        if (marks < FewestMarks)
            return 0;
        if (_opened is null)
            return marks + Open(Characters.FirstLine(text[marks..]), place);
        if (_isSymbol && !string.IsNullOrWhiteSpace(Encoding.UTF8.GetString(text[marks..])))
            return 0;
        if (_isClosed)
            throw new BadInputException(place, "A second Markdown fence opens here. Give one block at a time.");
        _isClosed = true;
        return marks;
    }

    /// <summary>Refuses text that stands before or after the block.</summary>
    public void RequireInside(Place place)
    {
        if (_opened is null || _isClosed)
            throw new BadInputException(place, "This text stands outside the Markdown fence (code block). Give only the block.");
    }

    public void Finish()
    {
        if (_opened is { } opened && !_isClosed)
            throw new BadInputException(opened, "This Markdown fence is never closed, so the text may be truncated.");
    }

    private static bool IsLanguage(string word) => Languages.Contains(word) || NamedCodec.All.Any(codec => codec.Name == word);

    [GeneratedRegex(@"(?:\A|[\r\n])[\p{Zs}\t\p{Cf}]*(?:```|~~~)")]
    private static partial Regex FenceAtLineStart();

    [GeneratedRegex(@"\A[\s\p{Cf}]*(?>(`{3,}|~{3,}))[ \t]*\w*[ \t]*[\r\n].*[\r\n][ \t]*\1\s*\z", RegexOptions.Singleline)]
    private static partial Regex WholeBlock();

    /// <summary>Returns how much of the line after the opening fence is not data.</summary>
    private int Open(ReadOnlySpan<byte> line, Place place)
    {
        _opened = place;
        bool closesOnThisLine = line.IndexOf([_mark, _mark, _mark]) >= 0;
        if (closesOnThisLine)
            return 0;

        string word = Encoding.UTF8.GetString(line).Trim().ToLowerInvariant();
        if (word.Length > 0 && !IsLanguage(word))
        {
            throw new BadInputException(
                place, "What follows this Markdown fence may be a language's name or data. Put the fence on a line of its own.");
        }

        return line.Length;
    }
}
