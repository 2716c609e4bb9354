using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels.FirstCalls;

/// <summary>Counts a codec's work until compiling the kernels is worth its cost, which is after at most 10,000 calls or 1 MiB.</summary>
internal static class FirstCallBudget<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private const int Budget = 1 << 20;
    private const int CostOfCall = (Budget / 10_000) + 1;

    /// <summary>
    /// A number takes quadratic time. With this divisor, a number that exceeds its packing's limit costs more than the budget.
    /// </summary>
    private const int SquaredLengthPerCost = 128;

    // No field here has an initializer, which would put a check of the static constructor in every call.
    private static long s_spent;

    /// <summary>
    /// It is true from the start for <c>Blocks</c>, which has no first-call code, and where there is no JIT time to save.
    /// </summary>
    public static bool IsSpent
    {
        [MethodImpl(AggressiveInlining)]
        get =>
#if NET
            !RuntimeFeature.IsDynamicCodeCompiled ||
#endif
            (default(TAlphabet).Traits & AlphabetTraits.Blocks) != 0 || s_spent >= Budget;
    }

    /// <summary>Counts a call that does not try the first-call code.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Charge(int length)
    {
        if (!IsSpent)
            _ = TryCharge(length);
    }

    /// <summary>Counts a call, and says whether the first-call code may still take it.</summary>
    [MethodImpl(NoInlining)]
    public static bool TryCharge(int length)
    {
        AlphabetTraits traits = default(TAlphabet).Traits;
        long cost = CostOfCall + (long)length;
        if ((traits & AlphabetTraits.Number) != 0)
            cost += (long)length * length / SquaredLengthPerCost;

        bool neverHandsOver = (traits & AlphabetTraits.KeepsFirstCallCode) != 0;
        return (neverHandsOver ? cost : Interlocked.Add(ref s_spent, cost)) < Budget;
    }
}
