// The kernel checks as a plain program, which starts quickly enough under an emulator.
using Base64Gen.Testing;
using Base64Gen.TestKit;

if (Sweeps.Tier != "arm64")
{
    Console.Error.WriteLine($"This run is for the arm64 kernels, but the tier is {Sweeps.Tier}.");
    return 1;
}

foreach (Specimen specimen in Zoo.OnBothPaths(Zoo.KernelNames).Select(Zoo.Get))
{
    Sweeps.AgainstGuardPages(specimen);

    // The first-call code is the same on every processor, and the laws check it by themselves.
    bool runsKernels = Specimen.PathOf(specimen.Codec) == CodePath.Kernels;
    Sweeps.EveryByteInEveryLane(specimen, stride: runsKernels ? 1 : 37);
    Sweeps.EveryChar(specimen, stride: runsKernels ? 1 : 193);
    if (runsKernels)
        CodecLaws.Check(specimen.Codec, seed: 1);
    Console.WriteLine($"arm64: {specimen.Name} agrees with the reference");
}

return 0;
