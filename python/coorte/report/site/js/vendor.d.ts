// The globals of the scripts in vendor/.
declare const Chart: any;
declare const topojson: any;
