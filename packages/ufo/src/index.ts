export * from "@bezarc/font-sources";
