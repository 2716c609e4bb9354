#if NET
using System.Runtime.InteropServices;
#endif
using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>A fixed number of bytes and their checksum, as the alphabet's codec writes them, without padding or a count digit.</summary>
internal readonly unsafe struct BytesBody<TLayout, TValue> : IBody<TValue>
    where TLayout : struct, IBytesFormat
    where TValue : struct, IEncodedBytes
{
    private static int ValueBytes { [MethodImpl(AggressiveInlining)] get => default(TLayout).ByteLength; }

    private static int ChecksumBytes { [MethodImpl(AggressiveInlining)] get => default(TLayout).ChecksumBytes; }

    /// <summary>Returns the length. Only a number may find too little room, and then it writes nothing and returns -1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Encode<TChar>(in TValue value, Span<TChar> room)
        where TChar : unmanaged
    {
        ref byte first = ref Unsafe.As<TValue, byte>(ref Unsafe.AsRef(in value));
#if NET
        return Encode(MemoryMarshal.CreateReadOnlySpan(ref first, ValueBytes), room, default(TLayout).ChecksumBytes);
#else
        fixed (byte* start = &first)
            return Encode(new ReadOnlySpan<byte>(start, ValueBytes), room, default(TLayout).ChecksumBytes);
#endif
    }

    /// <summary>A number's length is known only once it is converted, so a number is written by <c>Encode</c> alone.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Length(in TValue value) => Layout<TLayout>.MaxBody;

    [MethodImpl(AggressiveInlining)]
    public void Write<TChar>(in TValue value, Span<TChar> body)
        where TChar : unmanaged => Encode(value, body);

    [MethodImpl(AggressiveInlining)]
    public bool TryRead<TChar>(ReadOnlySpan<TChar> body, out TValue value)
        where TChar : unmanaged
    {
        Unsafe.SkipInit(out value);
        ref byte first = ref Unsafe.As<TValue, byte>(ref value);
#if NET
        return TryDecode(body, MemoryMarshal.CreateSpan(ref first, ValueBytes), default(TLayout).ChecksumBytes);
#else
        fixed (byte* start = &first)
            return TryDecode(body, new Span<byte>(start, ValueBytes), default(TLayout).ChecksumBytes);
#endif
    }

    public Fault Refusal(ReadOnlySpan<byte> body)
    {
        Fault ofSymbols = FixedCodec<TLayout, byte>.FindFault(body);
        return ofSymbols.Exists ? ofSymbols : new Fault(DecodeErrorKind.BadChecksum, 0);
    }

    [MethodImpl(AggressiveInlining)]
    private static int Encode<TChar>(ReadOnlySpan<byte> value, Span<TChar> room, int checksumBytes)
        where TChar : unmanaged => checksumBytes == 0
        ? FixedCodec<TLayout, TChar>.Encode(value, room, default(TLayout).Traits)
        : EncodeWithChecksum(value, room);

    [MethodImpl(AggressiveInlining)]
    private static bool TryDecode<TChar>(ReadOnlySpan<TChar> body, Span<byte> value, int checksumBytes)
        where TChar : unmanaged => checksumBytes == 0
        ? FixedCodec<TLayout, TChar>.TryDecode(body, value, default(TLayout).Traits)
        : TryDecodeWithChecksum(body, value);

    [MethodImpl(NoInlining)]
    private static int EncodeWithChecksum<TChar>(ReadOnlySpan<byte> value, Span<TChar> room)
        where TChar : unmanaged
    {
        Span<byte> bytes = stackalloc byte[ValueBytes + ChecksumBytes];
        value.CopyTo(bytes);
        WriteChecksum(value, bytes.Slice(ValueBytes));
        return FixedCodec<TLayout, TChar>.EncodeByCall(bytes, room);
    }

    [MethodImpl(NoInlining)]
    private static bool TryDecodeWithChecksum<TChar>(ReadOnlySpan<TChar> body, Span<byte> value)
        where TChar : unmanaged
    {
        Span<byte> bytes = stackalloc byte[ValueBytes + ChecksumBytes];
        if (!FixedCodec<TLayout, TChar>.TryDecodeByCall(body, bytes))
            return false;

        Span<byte> expected = stackalloc byte[ChecksumBytes];
        bytes.Slice(0, ValueBytes).CopyTo(value);
        WriteChecksum(value, expected);
        return expected.SequenceEqual(bytes.Slice(ValueBytes));
    }

    /// <summary>The user's method starts from zeros, so that a byte which it leaves alone never shows the stack.</summary>
    private static void WriteChecksum(ReadOnlySpan<byte> value, Span<byte> checksum)
    {
        checksum.Clear();
        default(TValue).WriteChecksum(value, checksum);
    }
}
