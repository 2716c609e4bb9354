using Base64Gen.CompilerServices;
using Base64Gen.Kernels.FirstCalls;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;

namespace Base64Gen.Kernels.Routing;

/// <summary>The routes of the calls that allocate their result. Encoding gives null if the source is too long.</summary>
internal static class NewResult<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(AggressiveInlining)]
    public static string? EncodeToString(ReadOnlySpan<byte> source)
    {
        string? text = FirstCallBudget<TAlphabet>.IsSpent ? null : FirstCall<TAlphabet, char>.EncodeToString(source);
        return text ?? EncodeToStringByKernels(source);
    }

    [MethodImpl(AggressiveInlining)]
    public static TChar[]? EncodeToArray(ReadOnlySpan<byte> source)
    {
        TChar[]? text = FirstCallBudget<TAlphabet>.IsSpent ? null : FirstCall<TAlphabet, TChar>.EncodeToArray(source);
        return text ?? EncodeToArrayByKernels(source);
    }

    /// <summary>Gives null and the fault if the text is not valid.</summary>
    [MethodImpl(AggressiveInlining)]
    public static byte[]? DecodeToArray(ReadOnlySpan<TChar> text, out Fault fault)
    {
        fault = default;
        byte[]? bytes = FirstCallBudget<TAlphabet>.IsSpent ? null : FirstCall<TAlphabet, TChar>.DecodeToArray(text);
        return bytes ?? DecodeToArrayByKernels(text, ref fault);
    }

    // Inlined into a small caller, these would use up its allowance and leave calls to the helpers inside them.
    [MethodImpl(NoInlining)]
    private static unsafe string? EncodeToStringByKernels(ReadOnlySpan<byte> source)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberEncoder<TAlphabet, char>.EncodeToString(source);

        ulong length = GroupEncoder<TAlphabet, char>.TextLength(source.Length);
        if (length > int.MaxValue)
            return null;

        // The string is filled before anyone sees it; string.Create cannot take a span before .NET 9.
        string text = new('\0', (int)length);
        fixed (char* start = text)
            GroupEncoder<TAlphabet, char>.EncodeWhole(source, new Span<char>(start, text.Length));
        return text;
    }

    [MethodImpl(NoInlining)]
    private static TChar[]? EncodeToArrayByKernels(ReadOnlySpan<byte> source)
    {
        if (Alphabet<TAlphabet>.IsNumber)
            return NumberEncoder<TAlphabet, TChar>.EncodeToArray(source);

        ulong length = GroupEncoder<TAlphabet, TChar>.TextLength(source.Length);
        if (length > int.MaxValue)
            return null;

        TChar[] text = length == 0 ? [] : new TChar[length];
        GroupEncoder<TAlphabet, TChar>.EncodeWhole(source, text);
        return text;
    }

    [MethodImpl(NoInlining)]
    private static byte[]? DecodeToArrayByKernels(ReadOnlySpan<TChar> text, ref Fault fault)
    {
        if (Alphabet<TAlphabet>.IsNumber)
        {
            byte[]? number = NumberDecoder<TAlphabet, TChar>.DecodeToArray(text);
            if (number is null)
                fault = NumberDecoder<TAlphabet, TChar>.Refuse(text).Fault;
            return number;
        }

        // The text's length and its ending usually give the result's, so that the text is read only once.
        int length = Alphabet<TAlphabet>.Has(AlphabetTraits.Skips)
            ? SkippingDriver<TAlphabet, TChar>.ExpectedBytes(text)
            : GroupDriver<TAlphabet, TChar>.ExpectedBytes(text);
        if (length < 0)
            return MeasureAndDecode(text, FastPath<TAlphabet, TChar>.MeasureByKernels(text), ref fault);

        byte[] bytes = length == 0 ? [] : new byte[length];
        Attempt attempt = FastPath<TAlphabet, TChar>.DecodeByKernels(text, bytes);
        return attempt.IsDone && attempt.Written == length ? bytes : MeasureAndDecode(text, attempt, ref fault);
    }

    /// <summary>Goes on from an attempt to find the fault or the length, and decodes only a text that is valid.</summary>
    [MethodImpl(NoInlining)]
    private static byte[]? MeasureAndDecode(ReadOnlySpan<TChar> text, Attempt attempt, ref Fault fault)
    {
        int length = attempt.Written;
        if (!attempt.IsDone)
        {
            Outcome outcome = FullRules<TAlphabet, TChar>.Measure(text, attempt);
            fault = outcome.Fault;
            length = outcome.Written;
        }

        if (fault.Exists)
            return null;

        byte[] bytes = length == 0 ? [] : new byte[length];
        attempt = FastPath<TAlphabet, TChar>.DecodeByKernels(text, bytes);
        if (!attempt.IsDone)
            _ = FullRules<TAlphabet, TChar>.Decode(text, bytes, attempt, isFinal: true);
        return bytes;
    }
}
