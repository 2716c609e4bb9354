using Base64Gen.Errors;
using static Base64Gen.Formats.Ascii85Digits;

namespace Base64Gen.Formats;

/// <summary>Where an Ascii85 text's body stands, and what is wrong with the delimiters after it, if anything.</summary>
internal readonly struct Ascii85Frame(int start, int end, DecodeError fault = default)
{
    public int Start { get; } = start;

    public int End { get; } = end;

    public DecodeError Fault { get; } = fault;

    public bool HasFault => Fault.Kind != DecodeErrorKind.None;

    /// <summary>Whether the body ends where its writer meant it to, so that its last block can be judged.</summary>
    public bool IsBodyWhole => !HasFault || Fault.Cause == Cause.AfterEndMarker;

    /// <summary>Finds the delimiters by their tildes, which are never digits. Real PDFs have whitespace inside a delimiter too.</summary>
    public static Ascii85Frame Of(ReadOnlySpan<char> text)
    {
        int tilde = text.IndexOf('~');
        if (tilde < 0)
            return new(0, text.Length);

        int first = Next(text, 0);
        bool isOpened = text[first] == '<' && Next(text, first + 1) == tilde;
        if (!isOpened)
            return new(0, tilde, ReadCloser(text, tilde));

        int start = tilde + 1;
        int length = text.Slice(start).IndexOf('~');
        return length < 0 ? new(start, text.Length, Unclosed(text)) : new(start, start + length, ReadCloser(text, start + length));
    }

    public ReadOnlySpan<char> BodyOf(ReadOnlySpan<char> text) => text.Slice(Start, End - Start);

    private static DecodeError ReadCloser(ReadOnlySpan<char> text, int tilde)
    {
        int bracket = Next(text, tilde + 1);
        if (bracket == text.Length)
            return Unclosed(text);
        if (text[bracket] != '>')
        {
            int character = CodePoint.At(text, bracket);
            bool isPasted = PastedCharacter.IsBlank(character) || PastedCharacter.TwinOf(character) == '>';
            return FormatFaults.At(text, tilde, DecodeErrorKind.InvalidSymbol, isPasted ? Cause.PastedAfterTilde : Cause.StrayTilde);
        }

        int rest = Next(text, bracket + 1);
        return rest < text.Length ? FormatFaults.At(text, rest, DecodeErrorKind.InvalidSymbol, Cause.AfterEndMarker) : default;
    }

    private static DecodeError Unclosed(ReadOnlySpan<char> text) => FormatFaults.BadLength(text, Cause.NoEndMarker);
}
