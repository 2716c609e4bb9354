// The kernel checks as a plain program, which starts quickly enough under an emulator.
using Base64Gen.Testing;
using Base64Gen.TestKit;

if (Sweeps.Tier != "arm64")
{
    Console.Error.WriteLine($"This run is for the arm64 kernels, but the tier is {Sweeps.Tier}.");
    return 1;
}

// The first-call code is the same on every processor, so only the laws check it here.
foreach (Specimen specimen in Zoo.KernelNames.Select(Zoo.Get))
{
    Sweeps.AgainstGuardPages(specimen);
    Sweeps.EveryByteInEveryLane(specimen, stride: 1);
    Sweeps.EveryChar(specimen, stride: 1);
    CodecLaws.Check(specimen.Codec, seed: 1);
    Console.WriteLine($"arm64: {specimen.Name} agrees with the reference");
}

return 0;
