namespace Base64Gen.Kernels.Bits;

// What a caller knows of a run's length. The JIT settles a test of a type before it inlines either branch.

/// <summary>At most <see cref="Symbols"/> symbols, which is one AVX-512 step, and at least the kernel's <c>LeastShortRun</c>.</summary>
internal readonly struct ShortRun
{
    public const int Symbols = 64;
}

/// <summary>Not a <see cref="ShortRun"/>.</summary>
internal readonly struct OtherRun;

/// <summary>Any length.</summary>
internal readonly struct AnyRun;
