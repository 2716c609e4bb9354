// A kernel that passes the JIT's inlining limit still works, but several times slower. This finds the calls that it leaves.
using Base64Gen.Disassembly;

switch (args)
{
    case ["exercise"]:
        Exercise.EveryKernel();
        return 0;
    case ["check", string path]:
        var listing = new Listing(File.ReadLines(path));
        foreach (string call in listing.CallsToHelpers)
            Console.WriteLine(call);
        Console.WriteLine($"{listing.Kernels} kernels, {listing.CallsToHelpers.Count} calls to helpers");
        return listing.Kernels > 0 && listing.CallsToHelpers.Count == 0 ? 0 : 1;
    default:
        Console.Error.WriteLine("Usage: exercise | check LISTING. See .ci/inlining.");
        return 2;
}
