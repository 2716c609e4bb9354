using Base64Gen.Errors;
using static Base64Gen.Formats.Ascii85Digits;

namespace Base64Gen.Formats;

/// <summary>Finds the first fault in an Ascii85 text.</summary>
internal static class Ascii85Faults
{
    public static DecodeError Find(ReadOnlySpan<char> text) =>
        FormatFaults.Marked(FirstFault(text), text, Ascii85Digits.Values, Cause.Ascii85Delimiter);

    private static DecodeError FirstFault(ReadOnlySpan<char> text)
    {
        var frame = Ascii85Frame.Of(text);
        int start = frame.Start;
        for (int zero; (zero = text.Slice(start, frame.End - start).IndexOf(ZeroBlock)) >= 0;)
        {
            ReadOnlySpan<char> run = text.Slice(start, zero);
            if (!IsValid(run, out int bytes) || bytes % BlockBytes != 0)
            {
                DecodeError misplaced = FormatFaults.At(text, start + zero, DecodeErrorKind.InvalidSymbol, Cause.ZeroInsideBlock);
                return InCutRun(run, start, misplaced);
            }

            start += zero + Runs.CountLeading(text.Slice(start + zero), ZeroBlock);
        }

        ReadOnlySpan<char> last = text.Slice(start, frame.End - start);
        if (!frame.IsBodyWhole)
            return InCutRun(last, start, frame.Fault);

        DecodeError error = Validate(last);
        if (error.Kind == DecodeErrorKind.InvalidLength)
            return FormatFaults.BadLength(text, Cause.LoneDigit);
        if (error.Kind != DecodeErrorKind.None)
            return Placed(error, start);
        if (frame.HasFault)
            return frame.Fault;

        bool fitsArray = text.Length <= Ascii85Reader.MaxBytes / BlockBytes
            || Ascii85Reader.ByteCount(frame.BodyOf(text)) <= Ascii85Reader.MaxBytes;
        return fitsArray ? default : FormatFaults.TooLong(Cause.LargerThanArray);
    }

    /// <summary>
    /// Gives the run's bad symbol or overflowing whole block, if it has one. Otherwise gives <paramref name="cut"/>, the fault that
    /// ended the run early.
    /// </summary>
    private static DecodeError InCutRun(ReadOnlySpan<char> run, int start, DecodeError cut)
    {
        DecodeError error = Validate(run);
        bool comesFirst = error.Kind == DecodeErrorKind.InvalidSymbol
            || (error.Kind == DecodeErrorKind.Overflow && HasWholeBlock(run, (int)error.Position));
        return comesFirst ? Placed(error, start) : cut;
    }

    private static bool HasWholeBlock(ReadOnlySpan<char> run, int firstDigit)
    {
        int digit = firstDigit;
        for (int count = 1; count < BlockDigits && digit < run.Length; count++)
            digit = Next(run, digit + 1);
        return digit < run.Length;
    }

    private static DecodeError Placed(DecodeError error, int start)
    {
        Cause cause = error.Character switch
        {
            'y' => Cause.SpacesShortcut,
            >= 'v' and <= '}' => Cause.OtherBase85,
            _ => error.Cause,
        };
        return FormatFaults.Adopt(error.At(start + error.Position), cause);
    }
}
