namespace Base64Gen.Ids;

/// <summary>An integer of 32 or 64 bits, signed or not, as the unsigned number of the same bits.</summary>
internal static class IntegerBits<TValue>
    where TValue : unmanaged
{
    private static bool IsWide { [MethodImpl(AggressiveInlining)] get => Unsafe.SizeOf<TValue>() == sizeof(ulong); }

    [MethodImpl(AggressiveInlining)]
    public static ulong Widen(TValue value) => IsWide ? Unsafe.As<TValue, ulong>(ref value) : Unsafe.As<TValue, uint>(ref value);

    [MethodImpl(AggressiveInlining)]
    public static bool TryNarrow(ulong bits, ref TValue value)
    {
        if (IsWide)
            Unsafe.As<TValue, ulong>(ref value) = bits;
        else
            Unsafe.As<TValue, uint>(ref value) = (uint)bits;
        return IsWide || bits <= uint.MaxValue;
    }
}
