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

    private static byte[]? DecodeToArrayByKernels(ReadOnlySpan<TChar> text, ref Fault fault)
    {
        if (Alphabet<TAlphabet>.IsNumber)
        {
            byte[]? number = NumberDecoder<TAlphabet, TChar>.DecodeToArray(text);
            if (number is null)
                fault = NumberDecoder<TAlphabet, TChar>.Refuse(text).Fault;
            return number;
        }

        // Where nothing is skipped, the ending alone gives the length.
        int length = Alphabet<TAlphabet>.Has(AlphabetTraits.Skips) ? -1 : GroupDriver<TAlphabet, TChar>.ExpectedBytes(text);
        if (length < 0)
            length = Measure(text, ref fault);
        if (length < 0)
            return null;

        byte[] bytes = length == 0 ? [] : new byte[length];
        Attempt attempt = FastPath<TAlphabet, TChar>.DecodeByKernels(text, bytes);
        return attempt.IsDone ? bytes : Finish(text, bytes, attempt, ref fault);
    }

    /// <summary>The decoded length, or -1.</summary>
    [MethodImpl(NoInlining)]
    private static int Measure(ReadOnlySpan<TChar> text, ref Fault fault)
    {
        Attempt attempt = FastPath<TAlphabet, TChar>.MeasureByKernels(text);
        if (attempt.IsDone)
            return attempt.Written;

        Outcome outcome = FullRules<TAlphabet, TChar>.Measure(text, attempt);
        fault = outcome.Fault;
        return fault.Exists ? -1 : outcome.Written;
    }

    [MethodImpl(NoInlining)]
    private static byte[]? Finish(ReadOnlySpan<TChar> text, byte[] bytes, Attempt attempt, ref Fault fault)
    {
        Outcome outcome = FullRules<TAlphabet, TChar>.Decode(text, bytes, attempt, isFinal: true);
        if (outcome.Status == OperationStatus.Done)
            return bytes;

        fault = FullRules<TAlphabet, TChar>.FaultOf(text, outcome);
        return null;
    }
}
