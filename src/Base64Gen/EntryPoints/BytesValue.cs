using System.ComponentModel;
using Base64Gen.Ids;

namespace Base64Gen.CompilerServices;

/// <summary>What an <c>[EncodedBytes]</c> type calls to make, copy and compare its bytes. For generated code only.</summary>
/// <typeparam name="TFormat">The generated constants.</typeparam>
/// <typeparam name="TValue">The type itself.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class BytesValue<TFormat, TValue>
    where TFormat : struct, IBytesFormat
    where TValue : struct, IEncodedBytes
{
    private static int Length { [MethodImpl(AggressiveInlining)] get => default(TFormat).ByteLength; }

    /// <summary>Copies exactly the right number of bytes into a value, or throws.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TValue Create(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length != Length)
            throw WrongLength("needs exactly", bytes.Length, nameof(bytes));

        TValue value = default;
        bytes.CopyTo(OnStack(ref value));
        return value;
    }

    /// <summary>Makes a value from the system's cryptographic generator.</summary>
    public static TValue NewRandom()
    {
        TValue value = default;
        RandomBytes.Fill(OnStack(ref value));
        return value;
    }

    /// <summary>Copies the bytes to the start of the destination, or throws if it is too short.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void CopyTo(in TValue value, Span<byte> destination)
    {
        if (destination.Length < Length)
            throw WrongLength("needs room for", destination.Length, nameof(destination));

        fixed (byte* start = &First(value))
            new ReadOnlySpan<byte>(start, Length).CopyTo(destination);
    }

    /// <summary>Copies the bytes into a new array.</summary>
    public static byte[] ToArray(in TValue value)
    {
        byte[] bytes = new byte[Length];
        CopyTo(value, bytes);
        return bytes;
    }

    /// <summary>Whether the bytes are the same.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool AreEqual(in TValue left, in TValue right)
    {
#if NET
        return BytesOf(left).SequenceEqual(BytesOf(right));
#else
        return Compare(left, right) == 0;
#endif
    }

    /// <summary>Orders values by their first byte that differs.</summary>
    public static int Compare(in TValue left, in TValue right)
    {
        fixed (byte* leftStart = &First(left), rightStart = &First(right))
            return new ReadOnlySpan<byte>(leftStart, Length).SequenceCompareTo(new ReadOnlySpan<byte>(rightStart, Length));
    }

    /// <summary>A hash code of all the bytes, which differs from one process to the next.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Hash(in TValue value) => BytesHash.Of(ref First(value), Length);

    [MethodImpl(AggressiveInlining)]
    private static ref byte First(in TValue value) => ref Unsafe.As<TValue, byte>(ref Unsafe.AsRef(in value));

    /// <summary>A local variable never moves, so it needs no pinning.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Span<byte> OnStack(ref TValue local) => new(Unsafe.AsPointer(ref local), Length);

#if NET
    [MethodImpl(AggressiveInlining)]
    private static ReadOnlySpan<byte> BytesOf(in TValue value) =>
        System.Runtime.InteropServices.MemoryMarshal.CreateReadOnlySpan(ref First(value), Length);
#endif

    private static ArgumentException WrongLength(string need, int actual, string parameter) =>
        new(FormattableString.Invariant($"{typeof(TValue).Name} {need} {Length} bytes, but this span has {actual}."), parameter);
}
