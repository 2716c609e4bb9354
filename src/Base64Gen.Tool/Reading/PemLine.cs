using System.Text;
using System.Text.RegularExpressions;
using Base64Gen.Errors;

namespace Base64Gen.Tool.Reading;

/// <summary>A line of a PEM file, without the blanks and quotes around it.</summary>
internal sealed partial record PemLine(string Text, Place Place)
{
    public const string Begin = "-----BEGIN ";
    public const string End = "-----END ";

    private const string Close = "-----";

    /// <summary>The first of <see cref="Begin"/> and <see cref="End"/> that stands anywhere in the line.</summary>
    public string? Marker => Array.Find([Begin, End], marker => Text.Contains(marker, StringComparison.Ordinal));

    /// <summary>The label, if the line is a BEGIN or an END line and nothing else.</summary>
    public string? Label
    {
        get
        {
            if (Marker is not { } marker || !Text.StartsWith(marker, StringComparison.Ordinal))
                return null;
            int close = Text.IndexOf(Close, marker.Length, StringComparison.Ordinal);
            return close == Text.Length - Close.Length ? Text[marker.Length..close] : null;
        }
    }

    /// <summary>Whether the line has a longer run of Base64 than prose would. That happens when a block has lost its line ends.</summary>
    public bool HasData => DataRun().IsMatch(Text);

    public static PemLine Of(ReadOnlySpan<byte> line, long number)
    {
        string whole = Encoding.UTF8.GetString(line).TrimStart((char)PastedCharacter.ByteOrderMark);
        int start = 0;
        int end = whole.Length;
        while (start < end && IsWrapping(whole[start]))
            start++;
        while (end > start && IsWrapping(whole[end - 1]))
            end--;
        return new PemLine(whole[start..end], new Place(number, start + 1));
    }

    /// <summary>The fault of a line that has a <see cref="Marker"/> and no <see cref="Label"/>.</summary>
    public BadInputException Malformed()
    {
        string message = Text.Contains("\\n", StringComparison.Ordinal)
            ? "This PEM text has \\n in place of its line ends, as in JSON. Unescape it first, with jq -r for example."
            : $"A PEM line is {Marker}LABEL{Close} and nothing else. Line ends may have been lost.";
        return new BadInputException(Place, Wording.PastedIn(Text) ?? message);
    }

    private static bool IsWrapping(char unit) => !char.IsSurrogate(unit) && (PastedCharacter.IsBlank(unit) || Characters.IsQuote(unit));

    [GeneratedRegex("[A-Za-z0-9+/]{48}")]
    private static partial Regex DataRun();
}
