/** Stands for the modules that writing a font never calls. aglfn's is a list. */
export default [];
